import { createRequire } from 'node:module'
import { StringDecoder } from 'node:string_decoder'
import util from 'node:util'
import { BroadcastChannel, MessagePort } from 'node:worker_threads'
import { whole, type Bridge, type Model } from './bridge.js'

/** Teaches the functions of Node's modules that take bytes, and are done with them when they return, to take stand-ins. */
export function bridgeModules(bridge: Bridge): void {
  const { patches, views } = bridge
  // An import would also load all that these modules load on demand, in every worker.
  const require = createRequire(import.meta.url)
  const assert = require('node:assert') as typeof import('node:assert')
  const crypto = require('node:crypto') as typeof import('node:crypto')
  const [fs, v8, zlib] = ['fs', 'v8', 'zlib'].map((name) => require(`node:${name}`)) as [
    object,
    object,
    object,
  ]

  bridge.readers(StringDecoder.prototype, 'write end')
  // The objects of the state are proxies too, which cannot be cloned.
  const cloners = [
    [v8, 'serialize'],
    [MessagePort.prototype, 'postMessage'],
    [BroadcastChannel.prototype, 'postMessage'],
  ] as const
  for (const [owner, key] of cloners) {
    patches.intercept(owner, key, (real, self, args) =>
      Reflect.apply(
        real,
        self,
        args.map((arg, at) => (at === 0 ? views.release(arg) : arg)),
      ),
    )
  }
  bridge.readers(v8, 'serialize deserialize')
  bridge.readers(util, 'isDeepStrictEqual')
  for (const owner of [assert, assert.strict]) {
    bridge.readers(owner, 'deepEqual deepStrictEqual notDeepEqual notDeepStrictEqual partialDeepStrictEqual')
  }
  bridge.readers(zlib, [...Object.keys(zlib).filter((key) => key.endsWith('Sync')), 'crc32'].join(' '))

  /** Records an access to the bytes from `start`, in a view whose elements may be wider. */
  function touchBytes(view: unknown, write: boolean, start: number, count: number): void {
    const size = views.memory.behind(view)?.size ?? 1
    views.touch(view, write, Math.floor(start / size), Math.ceil((start + count) / size))
  }
  const fileBytes =
    (write: boolean): Model =>
    ({ args: [, view, where], result }) => {
      const offset = typeof where === 'object' ? (where as { offset?: number } | null)?.offset : where
      touchBytes(view, write, whole(offset, 0), result as number)
    }
  bridge.readers(fs, 'writeSync', fileBytes(false))
  bridge.writers(fs, 'readSync', fileBytes(true))
  bridge.readers(fs, 'writevSync writeFileSync appendFileSync')

  for (const { prototype } of [crypto.Hash, crypto.Hmac, crypto.Sign, crypto.Verify]) {
    bridge.readers(prototype, 'update')
  }
  for (const name of ['Cipheriv', 'Decipheriv']) bridge.readers(Reflect.get(crypto, name).prototype, 'update')
  bridge.readers(crypto, 'hash createHmac createCipheriv createDecipheriv createSecretKey timingSafeEqual')
  bridge.readers(crypto, 'sign verify hkdfSync pbkdf2Sync scryptSync')
  bridge.readers(Object.getPrototypeOf(crypto.webcrypto.subtle), 'digest')
  bridge.writers(Object.getPrototypeOf(crypto.webcrypto), 'getRandomValues', ({ args }) =>
    bridge.write(args[0]),
  )
  bridge.writers(crypto, 'randomFillSync', ({ args: [view, offset, size] }) =>
    bridge.write(view, whole(offset, 0), whole(offset, 0) + whole(size, Infinity)),
  )

  // A copy, because Node's own modules use the original, and must not take a stand-in for a real view.
  const types = { ...util.types }
  bridge.readers(types, Object.keys(types).join(' '), () => {})
  patches.replace(util, 'types', types)
}
