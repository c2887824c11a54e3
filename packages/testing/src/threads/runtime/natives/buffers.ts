import buffer from 'node:buffer'
import { isSharedArrayBuffer } from 'node:util/types'
import { position, whole, type Bridge, type Model } from './bridge.js'
import { bridgeSubviews } from './language.js'

const ENCODINGS = ['ascii', 'base64', 'base64url', 'latin1', 'hex', 'ucs2', 'utf8']

/** Teaches the native methods of Node's `Buffer` to take stand-ins. The rest go through its elements. */
export function bridgeBuffers(bridge: Bridge): void {
  const { patches, views } = bridge
  const { prototype } = Buffer
  /** `Buffer` counts a negative position as 0, where a typed array counts from the end. */
  const between = (start: unknown, end: unknown): [number, number] => [
    Math.max(whole(start, 0), 0),
    whole(end, Infinity),
  ]
  const writesText: Model = ({ self, args, result }) => {
    const start = typeof args[1] === 'number' ? args[1] : 0
    bridge.write(self, start, start + (result as number))
  }

  bridgeSubviews(bridge, prototype, ['subarray', 'slice'])
  bridge.readers(prototype, 'equals inspect toJSON')
  bridge.readers(prototype, 'toString toLocaleString', ({ self, args }) =>
    bridge.read(self, ...between(args[1], args[2])),
  )
  bridge.readers(prototype, 'compare', ({ self, args }) => {
    bridge.read(args[0], ...between(args[1], args[2]))
    bridge.read(self, ...between(args[3], args[4]))
  })
  bridgeSearches(bridge)
  bridge.writers(prototype, 'swap16 swap32 swap64', ({ self }) => bridge.write(self))
  bridge.writers(prototype, 'write', writesText)
  bridge.writers(prototype, 'fill', ({ self, args }) => {
    bridge.read(args[0])
    bridge.write(self, ...between(args[1], args[2]))
  })
  bridge.writers(prototype, 'copy', ({ self, args, result }) => {
    const [to, from] = [whole(args[1], 0), whole(args[2], 0)]
    bridge.read(self, from, from + (result as number))
    bridge.write(args[0], to, to + (result as number))
  })
  for (const encoding of ENCODINGS) {
    bridge.readers(prototype, `${encoding}Slice`, ({ self, args }) =>
      bridge.read(self, ...between(args[0], args[1])),
    )
    bridge.writers(prototype, `${encoding}Write`, writesText)
  }

  bridge.readers(Buffer, 'alloc compare from')
  bridge.readers(Buffer, 'byteLength', () => {})
  bridge.readers(Buffer, 'copyBytesFrom', ({ args: [view, offset, length] }) =>
    bridge.read(view, whole(offset, 0), whole(offset, 0) + whole(length, Infinity)),
  )
  bridge.readers(Buffer, 'concat', ({ args, result }) => {
    let left = (result as Buffer).length
    for (const part of args[0] as Uint8Array[]) {
      bridge.read(part, 0, left)
      left -= part.length
    }
  })
  patches.intercept(Buffer, 'from', (real, self, args) => {
    const made = Reflect.apply(real, self, args) as Buffer
    return isSharedArrayBuffer(args[0]) ? views.wrap(made) : made
  })
  bridge.readers(buffer, 'isAscii isUtf8 transcode')
}

/** A search reads from where it starts up to the end of its match. */
function bridgeSearches(bridge: Bridge): void {
  const { prototype } = Buffer
  const { indexOf } = prototype as Buffer
  const sizeOf = ([needle, offset, encoding]: unknown[]): number => {
    if (typeof needle !== 'string') return typeof needle === 'number' ? 1 : (needle as Uint8Array).length
    return Buffer.byteLength(needle, (typeof offset === 'string' ? offset : encoding) as BufferEncoding)
  }
  bridge.readers(prototype, 'indexOf includes', ({ self, args }) => {
    const raw = [self, ...args].map((value) => bridge.views.unwrap(value))
    const found = Reflect.apply(indexOf, raw[0], raw.slice(1)) as number
    bridge.read(args[0])
    bridge.read(self, position(self, args[1], 0), found < 0 ? Infinity : found + sizeOf(args))
  })
  bridge.readers(prototype, 'lastIndexOf', ({ self, args, result }) => {
    bridge.read(args[0])
    bridge.read(self, Math.max(result as number, 0), position(self, args[1], Infinity) + sizeOf(args))
  })
}
