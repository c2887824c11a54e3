// Starts a bridge under real timers and closes it under fake ones. A real timer that is left would hold the process.
import { connect } from '@nats-io/transport-node'
import { createBus } from '@ring/bus'
import { bridgeBus } from '@ring/bus/nats'

const connection = await connect({ servers: process.argv[2] })
const [from, to] = [createBus(), createBus()]
const subscriber = to.subscribe('a')
const links = [
  bridgeBus(from, { connection, subject: 'app', send: '*' }),
  bridgeBus(to, { connection, subject: 'app', receive: '*', durable: 'reader' }),
]
await from.publish('a', { constructor: 1 })
console.log(JSON.stringify(await subscriber.recv()))

const closing = links.map((link) => link.close({ timeout: 3_600_000 }))
const real = { setTimeout, clearTimeout, setInterval, clearInterval }
for (const name of Object.keys(real)) globalThis[name] = () => 1
await Promise.all(closing)
Object.assign(globalThis, real)
await connection.close()
