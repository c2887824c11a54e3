import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { describe, expect, it } from 'vitest'

const program = (name) => fileURLToPath(new URL(`../programs/${name}`, import.meta.url))

/** Runs logger.js. A disk that stalls is let go when the program has logged all its lines. */
async function log({ disk = '', file = 'app.log', ...settings }) {
  const folder = mkdtempSync(join(tmpdir(), 'ring-log-'))
  const path = join(folder, file)
  const args = ['--require', program('faulty-disk.cjs'), program('logger.js')]
  const child = spawn(process.execPath, [...args, JSON.stringify({ path, ending: 'nothing', ...settings })], {
    env: { ...process.env, DISK: disk, MARKS: folder },
  })
  let [stdout, stderr] = ['', '']
  child.stdout.on('data', (data) => (stdout += data)).once('data', () => mkdirSync(join(folder, 'go')))
  child.stderr.on('data', (data) => (stderr += data))
  const [code, signal] = await once(child, 'close')
  const text = existsSync(path) ? readFileSync(path, 'utf8') : ''
  rmSync(folder, { recursive: true })
  const lines = text.split('\n').slice(0, -1)
  return {
    end: signal ?? code,
    dropped: Number(stdout),
    stderr,
    messages: lines.map((line) => JSON.parse(line).msg),
  }
}

function numbered(count, padding = 0) {
  return Array.from({ length: count }, (_, line) => `${line}`.padEnd(line % 100 === 99 ? padding : 0, 'é'))
}

describe('the pino destination', { timeout: 120_000 }, () => {
  it.each([
    ['nothing', 0],
    ['process.exit', 3],
    ['a throw', 1],
    ['a rejection', 1],
    ['an exit listener that throws', expect.any(Number)],
    ['an error handler that throws', 7],
    ['SIGTERM', 'SIGTERM'],
    ['SIGINT', 'SIGINT'],
  ])('loses no line when %s ends the process, with every line still in the ring', async (ending, status) => {
    const { end, messages } = await log({ count: 2000, ending, disk: 'stalls' })
    expect([end, messages]).toEqual([status, [...numbered(2000), 'last']])
  })

  it('restarts a writer that dies while the program is blocked, and while it exits', async () => {
    const { end, messages } = await log({
      count: 3000,
      padding: 500_000,
      disk: 'dies',
      ending: 'process.exit',
    })
    expect(end).toBe(3)
    expect(messages.join() === [...numbered(3000, 500_000), 'last'].join()).toBe(true)
  })

  it('counts exactly the lines that it drops', async () => {
    const { dropped, messages } = await log({ count: 70_000, whenFull: 'drop', disk: 'stalls' })
    expect(dropped).toBe(70_000 - 65_536)
    expect(messages.filter((message) => message !== 'last')).toEqual(numbered(65_536))
  })

  it.each([
    [{ count: 100, padding: 600_000 }, /RangeError: .* maxPayload/],
    [{ count: 1, disk: 'full', ending: 'survives' }, /caught FAILED[^]*could not be written[^]*ENOSPC/],
    [{ count: 1, file: 'no/such/folder.log' }, /ENOENT/],
  ])('fails aloud with %j', async (settings, cause) => {
    const { end, stderr } = await log(settings)
    expect(stderr).toMatch(cause)
    expect(end).not.toBe(0)
  })
})
