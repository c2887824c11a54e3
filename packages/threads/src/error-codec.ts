import { RingError, type RingErrorCode } from '@ring/core'
import { isError } from '@ring/core/internal'
import { decodeUtf8, encodeUtf8 } from './utf8.js'

const MAX_BYTES = 8192
/** More links than this could not fit, however short. It also ends a chain that a getter makes up forever. */
const MAX_LINKS = 256
/** A name or a code is cut to this length. */
const MAX_LABEL = 200
/** Messages are cut no shorter than this: causes are dropped instead. */
const MIN_MESSAGE = 200
/** How far up an error's prototypes to look. A proxy can make them endless. */
const MAX_SUBCLASSES = 64

/** One step of a chain of causes. An encoded error is a JSON array of them, outermost first. */
interface Link {
  /** The class to rebuild, or for a thrown value that is no error, its `typeof`. */
  type: string
  /** The message, or the text of a value that is no error. */
  message: string
  name?: string | undefined
  stack?: string | undefined
  code?: string | number | undefined
}

function builtInErrors(): ErrorConstructor[] {
  return [EvalError, RangeError, ReferenceError, SyntaxError, TypeError, URIError] as ErrorConstructor[]
}

/** Anything done to a thrown value may run its code, which may throw in turn. */
function attempt<T>(action: () => T): T | undefined {
  try {
    return action()
  } catch {
    return undefined
  }
}

function read(value: unknown, key: string): unknown {
  return attempt(() => (value as Record<string, unknown>)[key])
}

function readText(value: unknown, key: string): string | undefined {
  const text = read(value, key)
  return typeof text === 'string' ? text : undefined
}

/** The name of the built-in class that an error extends. Each realm has its own classes, but the names agree. */
function builtInBase(error: unknown): string | undefined {
  const names = builtInErrors().map((type) => type.name)
  let prototype: unknown = error
  for (let depth = 0; depth < MAX_SUBCLASSES && (prototype = Object.getPrototypeOf(prototype)); depth++) {
    const name = readText(prototype, 'name')
    if (name !== undefined && names.includes(name)) return name
  }
  return undefined
}

function errorLink(error: unknown): Link {
  const name = readText(error, 'name')?.slice(0, MAX_LABEL) ?? 'Error'
  const code = read(error, 'code')
  const builtIn = attempt(() => builtInBase(error))
  return {
    type: attempt(() => error instanceof RingError) ? 'RingError' : (builtIn ?? name),
    name,
    message: readText(error, 'message') ?? '',
    stack: readText(error, 'stack'),
    code:
      typeof code === 'string' ? code.slice(0, MAX_LABEL) : Number.isFinite(code) ? Number(code) : undefined,
  }
}

function valueLink(value: unknown): Link {
  const json = typeof value === 'object' ? attempt(() => JSON.stringify(value)) : undefined
  if (json !== undefined) return { type: 'object', message: json }
  const message = readText(value, 'message') ?? attempt(() => String(value)) ?? 'A value that cannot be read'
  return { type: typeof value === 'object' ? 'string' : typeof value, message }
}

function chainOf(thrown: unknown): Link[] {
  const links: Link[] = []
  const seen = new Set<unknown>()
  for (let value = thrown; !seen.has(value) && links.length < MAX_LINKS;) {
    if (!attempt(() => isError(value))) return [...links, valueLink(value)]
    links.push(errorLink(value))
    seen.add(value)
    value = read(value, 'cause')
    if (value === undefined) break
  }
  return links
}

function cut(text: string, length: number): string {
  return text.length > length ? `${text.slice(0, length).replace(/[\ud800-\udbff]$/, '')}…` : text
}

/** The greatest number from `low` to `high` that fits, if `low` does. */
function greatest(low: number, high: number, fits: (n: number) => boolean): number | undefined {
  if (!fits(low)) return undefined
  if (fits(high)) return high
  while (low < high) {
    const middle = Math.ceil((low + high) / 2)
    if (fits(middle)) low = middle
    else high = middle - 1
  }
  return low
}

/** Any thrown value in at most 8,192 bytes. To fit, it cuts stacks, then messages, then the deepest causes. */
export function encodeError(error: unknown): Uint8Array {
  const links = chainOf(error)
  const target = new Uint8Array(MAX_BYTES)

  function write(stack: number, message: number, depth: number): number {
    const trimmed = links.slice(0, depth).map((link) => ({
      ...link,
      message: cut(link.message, message),
      stack: stack > 0 && link.stack !== undefined ? cut(link.stack, stack) : undefined,
    }))
    return encodeUtf8(JSON.stringify(trimmed), target)
  }

  const depth = greatest(1, links.length, (n) => write(0, MIN_MESSAGE, n) >= 0) ?? 1
  const message = greatest(MIN_MESSAGE, MAX_BYTES, (n) => write(0, n, depth) >= 0) ?? 0
  const stack = greatest(0, MAX_BYTES, (n) => write(n, message, depth) >= 0) ?? 0
  return target.slice(0, write(stack, message, depth))
}

function reviveValue({ type, message }: Link): unknown {
  if (type === 'undefined') return undefined
  if (type === 'number') return Number(message)
  if (type === 'boolean') return message === 'true'
  try {
    return type === 'bigint' ? BigInt(message) : type === 'object' ? JSON.parse(message) : message
  } catch {
    // It was cut short, so its text is all there is.
    return message
  }
}

function reviveError({ type, name, message, stack, code }: Link, options: ErrorOptions | undefined): Error {
  const error =
    type === 'RingError'
      ? new RingError(code as RingErrorCode, message, options)
      : type === 'AggregateError'
        ? new AggregateError([], message, options)
        : new (builtInErrors().find((builtIn) => builtIn.name === type) ?? Error)(message, options)
  if (error.name !== name) define(error, 'name', name)
  // The stack of this call would point at the wrong thread.
  define(error, 'stack', stack ?? `${name}: ${message}`)
  return code === undefined ? error : Object.assign(error, { code })
}

/** Assigning would throw where the error inherits the property from a frozen prototype. */
function define(error: Error, key: string, value: unknown): void {
  Object.defineProperty(error, key, { value, writable: true, configurable: true })
}

/** Rebuilds what `encodeError` was given. `bytes` may be shared; if they are damaged, the result says so. */
export function decodeError(bytes: Uint8Array): unknown {
  try {
    const links = JSON.parse(decodeUtf8(new Uint8Array(bytes), bytes.length)) as Link[]
    let inner: ErrorOptions | undefined
    for (const link of links.reverse()) {
      inner = { cause: link.name === undefined ? reviveValue(link) : reviveError(link, inner) }
    }
    return inner!.cause
  } catch (cause) {
    return new Error('Another thread failed, and the error that it stored in shared memory is damaged.', {
      cause,
    })
  }
}
