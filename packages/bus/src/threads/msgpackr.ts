import type { Options, Packr } from 'msgpackr'
import { familiarTypes } from './familiar-types.js'

type Extension =
  { Class: unknown; write(value: never): unknown } | { type: number; read(data: never): unknown }

interface Library {
  Packr: new (options: Options) => Packr
  addExtension(extension: Extension): void
  REUSE_BUFFER_MODE: number
  RESET_BUFFER_MODE: number
}

/** The build replaces this call with the library itself, so none is left for a host or a bundler to see. */
declare function require(name: 'msgpackr/pack'): Library

/** The code under which msgpackr writes an error. */
const ERROR_CODE = 0x65

let library: Library | undefined

/**
 * The pure JavaScript part of msgpackr, which is built in so that nobody installs its native addon. It looks at
 * the host's globals as it loads, so it is loaded by the first message that needs it, and not by an import.
 *
 * The repository patches it to keep what structured clone keeps: `-0`, a leading byte order mark, and fields
 * named `__keys__` or like a member of `Object.prototype`.
 */
export function msgpackr(): Library {
  if (library) return library
  library = require('msgpackr/pack')
  const { isUnfamiliar, toFamiliar } = familiarTypes()
  library.addExtension({ Class: { [Symbol.hasInstance]: isUnfamiliar }, write: toFamiliar })
  library.addExtension({ type: ERROR_CODE, read: readError })
  return library
}

/** msgpackr's own reader assigns to `name`, which throws where `Error.prototype` is frozen. */
function readError([name, message, cause, errors = []]: [string, string, unknown, unknown[]?]): Error {
  if (name === 'AggregateError') return new AggregateError(errors, message, { cause })
  const builtIn = [Error, EvalError, RangeError, ReferenceError, SyntaxError, TypeError, URIError].find(
    (Class) => Class.name === name,
  )
  if (builtIn) return new builtIn(message, { cause })
  const ownName = { value: name, writable: true, enumerable: true, configurable: true }
  return Object.defineProperty(new Error(message, { cause }), 'name', ownName)
}
