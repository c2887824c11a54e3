import { join } from 'node:path'
import { build } from 'esbuild'
import { afterAll, beforeAll, describe, it } from 'vitest'
import { ISOLATED, launch, serveFolder, visit } from '../rig/browser.js'
import { PROGRAMS, scratch } from '../rig/folders.js'
import { expectPassed } from '../rig/results.js'

const site = scratch({ 'index.html': '<!doctype html><script type="module" src="pages/main.js"></script>' })
const STRICT = { ...ISOLATED, 'Content-Security-Policy': "script-src 'self'" }

// Workers cannot use an import map, so each entry is bundled.
beforeAll(() =>
  build({
    entryPoints: [join(PROGRAMS, 'pages/main.js'), join(PROGRAMS, 'workers/*.js')],
    outdir: site,
    bundle: true,
    format: 'esm',
  }),
)

describe.each(['Chromium', 'Firefox'])('%s', (name) => {
  let browser
  beforeAll(async () => void (browser = await launch(name)))
  afterAll(() => browser?.close())

  it.each([
    ['in a worker', ISOLATED, ['in a worker']],
    // Firefox cannot suspend an OfflineAudioContext, which is how the page keeps pace with the worklet.
    [
      'on a page',
      ISOLATED,
      ['web workers', 'page thread', ...(name === 'Chromium' ? ['audio'] : []), 'forbidden later'],
    ],
    ['with workers that are slow to stop', ISOLATED, ['stopping']],
    ['on a page that forbids generated code', STRICT, ['forbidden', 'web workers']],
    ['on a page that is not isolated', {}, ['local contract', 'unshared']],
  ])('passes %s', async (where, headers, suites) => {
    const query = new URLSearchParams(suites.map((suite) => ['suite', suite]))
    const { outcome } = await visit(browser, `${await serveFolder(site, headers)}/index.html?${query}`)
    expectPassed(`${await browser.version()} ${where}`, outcome)
  })
})
