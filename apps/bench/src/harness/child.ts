import { spawn } from 'node:child_process'
import { createInterface } from 'node:readline'
import { REPLY, type Reading, type Runner } from './contestant.js'

/** How long a side may take to start or to do a job. One that lost an event would wait for ever. */
const PATIENCE_MS = 60_000

/**
 * Runs a side in a process of its own. The process replies once when it is ready, then once for each
 * line `FIRST COUNT` on its input, and exits when that input ends.
 */
export async function startChild(
  label: string,
  [command, ...args]: string[],
  patienceMs = PATIENCE_MS,
): Promise<Runner> {
  const child = spawn(command!, args, { stdio: ['pipe', 'pipe', 'inherit'] })
  const ended = new Promise<string>((resolve) => {
    child.on('error', (error) => resolve(error.message))
    child.on('close', (code, signal) => resolve(signal ?? `exit code ${code}`))
  })
  // Writing to a process that has died fails; `reply` reports the death.
  child.stdin.on('error', () => {})
  const lines = createInterface({ input: child.stdout })[Symbol.asyncIterator]()

  async function reply(): Promise<unknown> {
    let late = false
    const timer = setTimeout(() => {
      late = true
      child.kill('SIGKILL')
    }, patienceMs)
    try {
      for (let line = await lines.next(); !line.done; line = await lines.next()) {
        if (line.value.startsWith(REPLY)) return JSON.parse(line.value.slice(REPLY.length))
        console.error(line.value)
      }
      const how = await ended
      throw new Error(
        late ? `${label} gave no answer in ${patienceMs} ms.` : `${label} ended early (${how}).`,
      )
    } finally {
      clearTimeout(timer)
    }
  }

  await reply()
  return {
    async run({ first, count }) {
      child.stdin.write(`${first} ${count}\n`)
      return (await reply()) as Reading
    },
    async close() {
      const running = child.exitCode === null && child.signalCode === null
      child.stdin.end()
      const timer = setTimeout(() => child.kill('SIGKILL'), patienceMs)
      await ended
      clearTimeout(timer)
      // A side that stores its events reads them back as it closes.
      if (running && child.exitCode)
        throw new Error(`${label} failed as it closed (exit code ${child.exitCode}).`)
    },
  }
}
