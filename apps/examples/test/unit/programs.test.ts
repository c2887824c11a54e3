import { execFile } from 'node:child_process'
import { mkdtempSync, readFileSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { promisify } from 'node:util'
import { describe, expect, it, onTestFinished, vi } from 'vitest'
import { invoiceOf } from '../../src/documents/invoices.js'
import { listen } from '../../src/shedding/server.js'

async function run(name, ...args) {
  const main = fileURLToPath(new URL(`../../dist/${name}/main.js`, import.meta.url))
  const { stdout, stderr } = await promisify(execFile)(process.execPath, [main, ...args])
  expect(stderr).toBe('')
  return stdout
}

describe('the example programs', { timeout: 120_000 }, () => {
  it('first-ring reads every tick', async () => {
    expect(await run('first-ring')).toBe('1000000 ticks, mean price 500000.5\n')
  })

  it('logging writes every line, in order', async () => {
    const folder = mkdtempSync(join(tmpdir(), 'ring-log-'))
    onTestFinished(() => rmSync(folder, { recursive: true }))
    await run('logging', join(folder, 'app.log'))
    const lines = readFileSync(join(folder, 'app.log'), 'utf8').trimEnd().split('\n')
    const orders = Array.from({ length: 20_000 }, (_, index) => `30 order ${index + 1} accepted`)
    const logged = lines.map((line) => JSON.parse(line)).map(({ level, msg }) => `${level} ${msg}`)
    expect(logged).toEqual([...orders, '40 shutting down'])
  })

  it('documents books every invoice in order, from 50 bytes to 200 KB', async () => {
    const invoices = Array.from({ length: 1000 }, (_, id) => invoiceOf(id))
    const cents = invoices.flatMap(({ items }) => items).reduce((sum, item) => sum + item.cents, 0)
    const sizes = invoices.map((invoice) => Buffer.byteLength(JSON.stringify(invoice)))
    expect(Math.min(...sizes)).toBeLessThanOrEqual(50)
    expect(Math.max(...sizes)).toBeGreaterThanOrEqual(200_000)
    expect(await run('documents', '1000')).toBe(`Booked 1000 invoices in order, for ${cents} cents\n`)
  })

  it('shedding answers or refuses every request', async () => {
    const [answered, refused] = /(\d+) answered, (\d+) refused/
      .exec(await run('shedding'))
      .slice(1)
      .map(Number)
    expect(answered).toBeGreaterThanOrEqual(8)
    expect(answered + refused).toBe(50)
  })

  it('shedding holds exactly 8 requests, and outlives work that fails', async () => {
    let release
    const held = new Promise((resolve) => (release = resolve))
    const server = await listen((path) => held.then(() => (path === '/bad' ? Promise.reject(path) : path)))
    const statuses = []
    async function get(path) {
      const response = await fetch(server.url + path)
      statuses.push(response.status)
      expect(await response.text()).toBe(response.ok ? path : '')
    }
    const requests = Promise.all(Array.from({ length: 12 }, (_, index) => get(`/${index}`)))
    await vi.waitFor(() => expect(statuses).toEqual(Array(4).fill(503)), { timeout: 60_000 })
    release()
    await requests
    await get('/bad')
    await get('/good')
    await server.close()
    expect(statuses.slice(4)).toEqual([...Array(8).fill(200), 500, 200])
  })

  it('prices ends on the last price of each symbol, having drawn few of the updates', async () => {
    const [screen, redraws] = (await run('prices')).split(' after ')
    expect(JSON.parse(screen)).toEqual({ ACME: 9999.99, GLOBEX: 10000, INITECH: 9999.98 })
    expect(parseInt(redraws)).toBeLessThan(10_000)
  })

  it('race finds the late write, replays it, and passes once mended', async () => {
    const output = await run('race')
    expect(output).toMatch(/^race: /)
    expect(output).toContain('Replayed: race')
    expect(output).toMatch(/Mended: \d+ schedules pass, complete: true/)
  })

  it('recovery is killed three times, and ends as a run that never was', async () => {
    const output = await run('recovery')
    const restarts = [...output.matchAll(/from the snapshot at (\d+), and replayed to (\d+)/g)]
    expect(restarts).toHaveLength(3)
    for (const [, snapshot, end] of restarts) expect(Number(end)).toBeGreaterThan(Number(snapshot))
    expect(output).toMatch(/same 100 balances after 1000000 transfers/)
  })

  it('columns sums a column across the wraps', async () => {
    expect(await run('columns')).toBe('volume 500500\n')
  })
})
