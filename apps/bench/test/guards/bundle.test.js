import { fileURLToPath } from 'node:url'
import { gzipSync } from 'node:zlib'
import { build } from 'esbuild'
import { expect, test } from 'vitest'

test('a program that imports only spsc takes at most 16 KB, minified and gzipped', async () => {
  const { outputFiles } = await build({
    stdin: {
      contents: "export { spsc } from '@ring/core'",
      resolveDir: fileURLToPath(new URL('.', import.meta.url)),
    },
    bundle: true,
    minify: true,
    format: 'esm',
    target: 'es2022',
    write: false,
  })
  const [bundle] = outputFiles
  const { spsc } = await import(
    `data:text/javascript;base64,${Buffer.from(bundle.contents).toString('base64')}`
  )
  expect(spsc(2, () => ({})).producer.tryPublish(() => {})).toBe(true)
  expect(gzipSync(bundle.contents).length).toBeLessThanOrEqual(16 * 1024)
}, 120_000)
