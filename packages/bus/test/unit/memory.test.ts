import { execFile } from 'node:child_process'
import { fileURLToPath } from 'node:url'
import { promisify } from 'node:util'
import { expect, test } from 'vitest'

/** The heap wanders by up to half this much a round. A closure that is kept in a set takes more. */
const NOISE_BYTES = 48

test.each([
  ['local', 4],
  ['shared', 6],
])(
  'joining and leaving a %s bus over and over leaves memory flat',
  { timeout: 120_000 },
  async (form, ways) => {
    const program = fileURLToPath(new URL('../workers/churn.js', import.meta.url))
    const { stdout } = await promisify(execFile)(process.execPath, ['--expose-gc', program, form])
    const left = Object.entries(JSON.parse(stdout))
    expect(left).toHaveLength(ways)
    expect(left.filter(([, bytes]) => bytes >= NOISE_BYTES)).toEqual([])
  },
)
