import { spawn, spawnSync } from 'node:child_process'
import { once } from 'node:events'
import { mkdtempSync, rmSync } from 'node:fs'
import { createServer, type AddressInfo } from 'node:net'
import { tmpdir } from 'node:os'
import { delimiter, join } from 'node:path'
import { createInterface } from 'node:readline'

/** Debian keeps the server in /usr/sbin. */
const env = { ...process.env, PATH: `${process.env.PATH}${delimiter}/usr/sbin` }

export interface NatsServer {
  address: string
  stop(): Promise<void>
}

/** Says why no server can run here, if so. */
export function natsMissing(): string | undefined {
  return spawnSync('nats-server', ['-v'], { env }).error && 'there is no nats-server on the PATH; install it'
}

/** One server, or a cluster of them, by name. They have JetStream, and listen on free loopback ports. */
export async function startNatsServers(count: number): Promise<Map<string, NatsServer>> {
  const routes = (await freePorts(count)).map((port) => `nats://127.0.0.1:${port}`)
  const started = routes.map(async (route, index) => {
    const name = `server-${index}`
    const cluster = ['--cluster_name', 'bench', '--cluster', route, '--routes', routes.join()]
    return [name, await startNatsServer(['-n', name, ...(count > 1 ? cluster : [])])] as const
  })
  return new Map(await Promise.all(started))
}

async function freePorts(count: number): Promise<number[]> {
  const probes = Array.from({ length: count }, () => createServer().listen(0, '127.0.0.1'))
  await Promise.all(probes.map((probe) => once(probe, 'listening')))
  const ports = probes.map((probe) => (probe.address() as AddressInfo).port)
  await Promise.all(probes.map((probe) => once(probe.close(), 'close')))
  return ports
}

/** The server ends with this process at the latest. */
async function startNatsServer(flags: string[]): Promise<NatsServer> {
  const folder = mkdtempSync(join(tmpdir(), 'ring-bench-nats-'))
  const child = spawn('nats-server', ['-a', '127.0.0.1', '-p', '-1', '-js', '-sd', folder, ...flags], {
    env,
    stdio: ['ignore', 'ignore', 'pipe'],
  })
  process.once('exit', () => {
    child.kill('SIGKILL')
    rmSync(folder, { recursive: true, force: true, maxRetries: 3 })
  })
  const address = await new Promise<string>((resolve, reject) => {
    child.on('error', reject).on('exit', (code) => reject(new Error(`nats-server ended with code ${code}.`)))
    createInterface({ input: child.stderr }).on('line', (line) => {
      const found = /client connections on (127\.0\.0\.1:\d+)/.exec(line)
      if (found) resolve(found[1]!)
    })
  })
  return {
    address,
    async stop() {
      if (child.kill('SIGKILL')) await once(child, 'exit')
    },
  }
}
