import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'

const PACKAGES = fileURLToPath(new URL('../../../../packages', import.meta.url))

/** What each module is for, in the order of the API's index. */
const SUMMARIES = {
  '@ring/core': 'The ring on one thread, with its producers, consumers, handlers and wait strategies.',
  '@ring/threads': 'Rings in shared memory, the schemas of their events, and handlers that run in workers.',
  '@ring/dsl': 'Graphs of handlers over a ring, on one thread or across workers.',
  '@ring/journal': "A journal on disk, so that a ring's events survive a crash and can be replayed.",
  '@ring/bus': 'Typed publish and subscribe on one thread, with back-pressure.',
  '@ring/bus/threads': 'The bus across threads.',
  '@ring/bus/nats': 'The bridge to other processes and machines, through NATS JetStream.',
  '@ring/testing': 'Finds race conditions in async code, and in code that uses `Atomics`.',
  '@ring/core/adapter': 'For building a ring on your own memory, storage or scheduler.',
}

function rank({ name }) {
  if (!(name in SUMMARIES)) throw new Error(`${name} needs a line in SUMMARIES, in entry-points.js.`)
  return Object.keys(SUMMARIES).indexOf(name)
}

/** Each name that a user can import, such as `@ring/core/adapter`, and the built file that declares it. */
export const entryPoints = readdirSync(PACKAGES)
  .flatMap((folder) => {
    const { name, exports } = JSON.parse(readFileSync(join(PACKAGES, folder, 'package.json'), 'utf8'))
    return Object.entries(exports)
      .filter(([path, target]) => target.types && path !== './internal')
      .map(([path, { types }]) => ({
        name: name + path.slice(1),
        summary: SUMMARIES[name + path.slice(1)],
        file: join(PACKAGES, folder, types).replaceAll('\\', '/'),
      }))
  })
  .sort((a, b) => rank(a) - rank(b))
