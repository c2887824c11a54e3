import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { readFileSync, statSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { setFlagsFromString } from 'node:v8'
import { runInNewContext } from 'node:vm'
import { expect, onTestFinished, test } from 'vitest'
import { numbered, sending } from './graphs.js'
import { range, startNats, until } from './server.js'

setFlagsFromString('--expose-gc')
const collect = runInNewContext('gc')

function memory() {
  collect()
  const { heapUsed, arrayBuffers } = process.memoryUsage()
  return heapUsed + arrayBuffers
}

/** Starts consuming processes that all append to one file. */
function readers(nats, kind) {
  const path = join(nats.folder, 'handled')
  writeFileSync(path, '')
  return {
    count: () => statSync(path).size / 4,
    handled: () => [...new Uint32Array(new Uint8Array(readFileSync(path)).buffer)],
    start(env) {
      const program = fileURLToPath(new URL('reader.js', import.meta.url))
      const child = spawn(process.execPath, [program, `127.0.0.1:${nats.port}`, path, kind], {
        stdio: ['pipe', 'inherit', 'inherit'],
        env: { ...process.env, ...env },
      })
      onTestFinished(() => void child.kill('SIGKILL'))
      return Object.assign(child, { exited: once(child, 'exit') })
    },
  }
}

test(
  '24,000 events survive the killing of the server and of the consumer',
  { timeout: 600_000 },
  async () => {
    const TOTAL = 24_000
    const nats = await startNats({ stream: { duplicate_window: 600e9 } })
    await nats.addDurable('reader', { ack_wait: 3e9, max_ack_pending: 65_536 })
    const { count, handled, start } = readers(nats, 'ring')
    let reader = start()
    let retries = 0
    const { graph, ring, publish } = await sending(
      await nats.open(),
      { onRetry: () => retries++ },
      numbered(1024),
    )
    const published = publish(range(TOTAL))

    await until(() => expect(Math.min(count(), ring.cursor - 5000)).toBeGreaterThan(0))
    await nats.kill()
    await until(() => expect(retries).toBeGreaterThan(0))
    const before = { cursor: ring.cursor, bytes: memory(), retries }
    await until(() => expect(retries).toBeGreaterThan(before.retries + 1))
    const growth = memory() - before.bytes
    expect([ring.cursor, ring.remainingCapacity]).toEqual([before.cursor, 0])
    expect(ring.cursor).toBeLessThan(TOTAL - 1)
    expect(growth).toBeLessThan(1 << 20)
    await nats.start()

    await until(() => expect(count()).toBeGreaterThan(12_000))
    reader.kill('SIGKILL')
    await reader.exited
    expect(count()).toBeLessThan(TOTAL)
    reader = start()

    await published
    await graph.shutdown()
    await nats.settled()
    reader.stdin.end()
    expect(await reader.exited).toEqual([0, null])

    const stored = (await nats.stored()).map((message) => message.json().n)
    expect(stored).toHaveLength(TOTAL)
    expect(stored.findIndex((n, index) => n !== index)).toBe(-1)
    const distinct = new Set(handled())
    expect(range(TOTAL).filter((n) => !distinct.has(n))).toEqual([])
    console.log(
      `${TOTAL} events: ${count() - TOTAL} handled twice; memory grew by ${growth} bytes in the outage`,
    )
  },
)

test('a bus message whose listener dies with the process is delivered again', async () => {
  const nats = await startNats()
  await nats.addDurable('reader', { filter_subject: 'app.*', ack_wait: 1e9 })
  await Promise.all(range(1000).map((n) => nats.put('app.n', JSON.stringify({ n }))))
  const { handled, start } = readers(nats, 'bus')
  expect(await start({ DIE_AT: '500' }).exited).toEqual([null, 'SIGKILL'])
  const reader = start()
  await nats.settled()
  reader.stdin.end()
  expect(await reader.exited).toEqual([0, null])
  expect(new Set(handled())).toEqual(new Set(range(1000)))
})
