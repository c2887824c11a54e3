import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { afterAll, beforeAll, describe, expect, it, onTestFinished, vi } from 'vitest'
import { launch } from '../../hosts/test/rig/browser.js'
import { BUILT, serveSite } from '../.vitepress/site/serve.js'

vi.setConfig({ testTimeout: 280_000, hookTimeout: 180_000 })

const PAGES = readdirSync(BUILT, { recursive: true })
  .filter((file) => file.endsWith('.html'))
  .map((file) => `/${file.replaceAll('\\', '/')}`)

let browser, isolated, plain
beforeAll(async () => {
  ;[browser, isolated, plain] = await Promise.all([launch('Chromium'), serveSite(true), serveSite(false)])
})
afterAll(async () => {
  await browser?.close()
  for (const site of [isolated, plain]) site?.server.close()
})

/** A tab that notes every error, warning, failed request and request to another origin. */
async function openTab(site) {
  const page = await browser.newPage()
  onTestFinished(() => page.close())
  page.setDefaultTimeout(120_000)
  const complaints = []
  const complain = (text) => complaints.push(`${page.url()}: ${text}`)
  page.on('console', (line) => /warn|error/.test(line.type()) && complain(line.text()))
  page.on('pageerror', complain)
  page.on('response', (response) => response.status() >= 400 && complain(`no ${response.url()}`))
  page.on('request', (request) => {
    if (/^http/.test(request.url()) && !request.url().startsWith(site.url)) complain(request.url())
  })
  return {
    page,
    complaints,
    async go(path) {
      await page.goto(site.url + path)
      await page.waitForFunction(() => document.querySelector('#app').__vue_app__)
    },
    /** Waits until an element's text matches, and gives the text. */
    async read(selector, pattern) {
      const found = await page.waitForFunction(
        (selector, source) => new RegExp(source).exec(document.querySelector(selector)?.textContent)?.input,
        { polling: 20 },
        selector,
        pattern.source,
      )
      return found.jsonValue()
    },
  }
}

it('opens every page on a phone, with no complaint, dead link or sideways scroll', async () => {
  const { page, go, complaints } = await openTab(isolated)
  await page.setViewport({ width: 375, height: 700 })
  const seen = new Map()
  for (const path of PAGES) {
    await go(path)
    const contents = await page.evaluate(() => ({
      ids: [...document.querySelectorAll('[id]')].map(({ id }) => id),
      links: [...document.querySelectorAll('a[href]:not(.VPSkipLink)')].map(({ href }) => href),
      width: document.documentElement.scrollWidth,
    }))
    seen.set(path, contents)
    if (contents.width > 375) complaints.push(`${path} is ${contents.width} px wide`)
  }
  for (const [path, { links }] of seen) {
    for (const { origin, pathname, hash } of [...new Set(links)].map((link) => new URL(link))) {
      const target = seen.get(decodeURIComponent(pathname).replace(/\/$/, '/index.html'))
      const alive = target && (!hash || target.ids.includes(decodeURIComponent(hash.slice(1))))
      if (origin === isolated.url && !alive) complaints.push(`${path} links to ${pathname}${hash}`)
    }
  }
  expect(PAGES).toContain('/api/@ring/core/index.html')
  expect(complaints).toEqual([])
})

it.for([
  ['/reference/benchmarks.html', 1280, '.vp-doc table'],
  ['/reference/benchmarks.html', 390, '.stacked-tables table'],
  ['/guide/when-to-use.html', 390, '.vp-doc table'],
  ['/guide/start.html', 1280, '.vp-doc pre'],
])('cuts nothing off in %s at %i px', async ([path, width, selector]) => {
  const { page, go } = await openTab(isolated)
  await page.setViewport({ width, height: 700 })
  await go(path)
  await page.evaluate(() => document.fonts.ready)
  const hidden = await page.$$eval(selector, (all) => all.map((each) => each.scrollWidth - each.clientWidth))
  expect(new Set(hidden)).toEqual(new Set([0]))
})

it('leaves deprecated names, and the internals behind them, out of the API pages', () => {
  const internal = /\b(failConsumer|openBroadcast|holdOff|createRecords|Tether)\b|Only for the compiler/
  const pages = PAGES.filter((path) => path.startsWith('/api/'))
  expect(pages.filter((path) => internal.test(readFileSync(join(BUILT, path), 'utf8')))).toEqual([])
})

it('searches the guides and the API with no other server', async () => {
  const { page, go, read, complaints } = await openTab(isolated)
  await go('/')
  await page.click('#local-search button')
  await (await page.waitForSelector('#localsearch-input')).type('tryCommitEach')
  await read('#localsearch-list', /Finishing a batch/)
  await read('#localsearch-list', /@ring\/core/)
  expect(complaints).toEqual([])
})

it('gives static hosts the isolation headers', () => {
  expect(readFileSync(join(BUILT, '_headers'), 'utf8')).toMatch(
    /Opener-Policy: same-origin\n.*Embedder-Policy: require-corp/,
  )
})

it('plays the whole tone through the AudioWorklet', async () => {
  const { page, go, read, complaints } = await openTab(isolated)
  await go('/examples/audio.html')
  await page.click('#play')
  expect(await read('#played', /./)).toMatch(/^Played 375 blocks, peak 0.10,/)
  expect(complaints).toEqual([])
})

describe.each([
  ['with the headers', () => isolated, /worker of their own/, 4, /one worker to another/],
  ['without the headers', () => plain, /one thread[^]*Opener-Policy[^]*Embedder-Policy/, 0, /one thread/],
])('the playground %s', (_name, site, explanation, workers, raced) => {
  it('flows, fills behind a slow stage, and drains when it is quick again', async () => {
    const { page, go, read, complaints } = await openTab(site())
    const slide = (name, delay) =>
      page.$eval(
        `#${name} input`,
        (input, value) => Object.assign(input, { value }).dispatchEvent(new Event('input')),
        delay,
      )
    await go('/playground.html')
    await read('#threads', explanation)
    for (const name of ['producer', 'journal', 'validate', 'apply']) await slide(name, 10)
    await read('#apply .position', /at \d\d+,/)
    expect(page.workers()).toHaveLength(workers)

    await slide('journal', 1000)
    await page.select('#size', '8')
    await read('.diagram', /of 8 free/)
    await read('#journal .position', /lag 8$/)
    await read('#pressure', /must wait/)

    await slide('producer', 1000)
    await slide('journal', 10)
    await read('#apply .position', /lag 0$/)
    expect(await page.$('[role=alert]')).toBeNull()
    expect(complaints).toEqual([])
  })

  it('races postMessage, and leaves no worker behind', async () => {
    const { page, go, read, complaints } = await openTab(site())
    await go('/playground.html')
    await page.click('#race')
    expect(await read('.status', /^(?!Warming|Round)./)).toMatch(raced)
    const rates = await page.$$eval('#standings td:nth-child(2)', (cells) =>
      cells.map((cell) => cell.textContent),
    )
    expect(rates).toEqual(Array(3).fill(expect.stringMatching(/^[1-9][\d,.]*$/)))
    await page.click('.VPNavBarTitle a')
    await vi.waitFor(() => expect(page.workers()).toHaveLength(0), { timeout: 60_000 })
    expect(complaints).toEqual([])
  })
})
