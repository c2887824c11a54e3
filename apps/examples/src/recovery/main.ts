// Runs the service twice: once in peace, and once with three kills. Both must end in the same state.
import { fork } from 'node:child_process'
import { once } from 'node:events'
import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { isDeepStrictEqual } from 'node:util'
import { loadSnapshot } from './snapshot.js'

const TRANSFERS = 1_000_000
const KILLS = [250_000, 500_000, 750_000]

/** Runs the service to its end or, given `killAt`, until SIGKILL stops it at that transfer. */
async function serve(folder: string, killAt?: number): Promise<void> {
  const service = fork(new URL('./service.js', import.meta.url), [folder, `${TRANSFERS}`, `${killAt ?? -1}`])
  const [code] = await once(service, 'exit')
  if ((code === 0) !== (killAt === undefined)) throw new Error(`The service ended with exit code ${code}.`)
}

const root = mkdtempSync(join(tmpdir(), 'ring-recovery-'))
try {
  await serve(join(root, 'calm'))
  for (const killAt of KILLS) await serve(join(root, 'killed'), killAt)
  await serve(join(root, 'killed'))

  const calm = await loadSnapshot(join(root, 'calm', 'snapshot.json'))
  const killed = await loadSnapshot(join(root, 'killed', 'snapshot.json'))
  if (!calm || !isDeepStrictEqual(calm, killed)) throw new Error('The two runs ended in different states.')
  console.log(
    `Both runs have the same ${calm.balances.length} balances after ${calm.sequence + 1} transfers, ` +
      `of which ${calm.refused} were refused.`,
  )
} finally {
  rmSync(root, { recursive: true })
}
