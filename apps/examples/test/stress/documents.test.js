import { execFile } from 'node:child_process'
import { fileURLToPath } from 'node:url'
import { promisify } from 'node:util'
import { expect, it } from 'vitest'

const pathOf = (file) => fileURLToPath(new URL(file, import.meta.url))

async function memoryFor(count) {
  // Small heaps reach their full size in the shorter run too. Otherwise V8's own growth would be measured.
  const heaps = ['--max-semi-space-size=2', '--max-old-space-size=32']
  const preload = ['--require', pathOf('../programs/measure-memory.cjs')]
  const args = [...heaps, ...preload, pathOf('../../dist/documents/main.js'), `${count}`]
  const { stdout, stderr } = await promisify(execFile)(process.execPath, args)
  expect(stdout).toContain(`Booked ${count} invoices in order`)
  return JSON.parse(stderr)
}

it('documents needs little shared memory, and no more memory for ten times the documents', async ({
  annotate,
}) => {
  // These are about 25 MB and 250 MB of JSON.
  const [few, many] = [await memoryFor(10_000), await memoryFor(100_000)]
  await annotate(JSON.stringify({ few, many }))
  expect(few.shared).toBeGreaterThan(4 << 20)
  expect(many.shared).toBeLessThan(64e6)
  expect(many.peak).toBeLessThan(1.25 * few.peak)
}, 300_000)
