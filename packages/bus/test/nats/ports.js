import { randomInt } from 'node:crypto'
import { once } from 'node:events'
import { createServer } from 'node:net'

/**
 * Free loopback ports that nothing will take while their server is down. They lie below those that the system
 * hands out, and each of Vitest's workers has a range of its own.
 */
export async function freePorts(count) {
  const first = 10_000 + (Number(process.env.VITEST_POOL_ID) % 22) * 1000
  const ports = new Set()
  while (ports.size < count) {
    const port = first + randomInt(1000)
    const probe = createServer().listen(port, '127.0.0.1')
    try {
      await once(probe, 'listening')
    } catch {
      continue
    }
    await once(probe.close(), 'close')
    ports.add(port)
  }
  return [...ports]
}
