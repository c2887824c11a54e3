import { execFile } from 'node:child_process'
import { fileURLToPath } from 'node:url'
import { promisify } from 'node:util'
import { expect, it } from 'vitest'
import { scratch } from '../unit/helpers.js'

const FUZZ = fileURLToPath(new URL('../programs/fuzz.js', import.meta.url))
const [SEED, ROUNDS] = ['19', '1000']

it(
  'reads or refuses any damaged or forged journal, in bounded memory and time',
  { timeout: 300_000 },
  async () => {
    const args = ['--max-old-space-size=64', FUZZ, scratch(), SEED, ROUNDS]
    const { stdout } = await promisify(execFile)(process.execPath, args, { timeout: 240_000 })
    const { endings, peakMiB } = JSON.parse(stdout)
    expect(Object.keys(endings).sort()).toEqual(['CORRUPT', 'LAYOUT_MISMATCH', 'read', 'torn'])
    // The cap on the heap does not count buffers.
    expect(peakMiB).toBeLessThan(256)
    console.log(stdout)
  },
)
