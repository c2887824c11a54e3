import { RingError } from '@ring/core'
import { withTag } from '@ring/core/internal'
import {
  CHECKSUM,
  HEADER_WORDS,
  LAYOUT_VERSION,
  MAGIC,
  MAGIC_VALUE,
  MAX_BYTES,
  VERSION,
  dataOffset,
} from './layout.js'
import { SharedMemory } from './shared-memory.js'
import { currentThread } from './thread.js'
import { TicketLog } from './ticket-log.js'
import { newWasmMemory, type WasmMemory } from './wasm.js'

declare const kinds: unique symbol

/**
 * A value that gives another thread access to something in shared memory. Send it unchanged, by `postMessage` or as
 * `workerData`, and pass it to the matching `attach` function there. It does not survive JSON. Only `kind` is
 * public.
 */
export interface Ticket<Kind extends string = string> {
  /** What the ticket is for, such as `'ring'` or `'consumer'`. */
  readonly kind: Kind
  /** Only for the compiler. See `TicketFor`. */
  readonly [kinds]?: { [K in Kind]?: true }
}

/**
 * A ticket that may be of this kind: one that is, or one whose kind the compiler does not know. The compiler refuses
 * an object that names only optional properties which its target lacks, and lets one that names none pass.
 */
export interface TicketFor<Kind extends string> {
  readonly kind: string
  readonly [kinds]?: { [K in Kind]?: true }
}

interface Contents {
  kind: string
  version: number
  buffer: SharedArrayBuffer
  /** The same memory, if it was made for WebAssembly. */
  wasm?: WasmMemory | undefined
  /** A `Description`, as JSON. */
  description: string
  /** Its number in the buffer's `TicketLog`. */
  number: number
  /** What this one ticket carries, such as a moved handle. */
  detail?: unknown
}

interface Description<Spec> {
  id: string
  /** What the buffer holds, as against what a ticket to it attaches. */
  holds: string
  counters: number
  bytes: number
  spec: Spec
}

/** One shared buffer as this thread sees it. `Spec` is the plain data that all threads must agree on. */
export class Region<Spec> {
  readonly memory: SharedMemory
  readonly spec: Spec
  /** Where the data starts. */
  readonly offset: number
  readonly tickets: TicketLog

  private constructor(
    readonly buffer: SharedArrayBuffer,
    private readonly description: string,
    attached: boolean,
    /** The number of the ticket that it was attached through. */
    readonly ticketNumber?: number,
    readonly wasm?: WasmMemory,
  ) {
    const { id, counters, spec } = JSON.parse(description) as Description<Spec>
    this.memory = new SharedMemory(buffer, counters, id, attached)
    this.spec = spec
    this.offset = dataOffset(counters)
    this.tickets = new TicketLog(buffer)
  }

  /** With `forWasm`, the buffer is made so that WebAssembly can reach it too, where that is possible. */
  static create<Spec>(
    holds: string,
    spec: Spec,
    counters: number,
    dataBytes: number,
    forWasm = false,
  ): Region<Spec> {
    if (typeof SharedArrayBuffer === 'undefined') {
      throw new RingError(
        'UNSUPPORTED',
        `A shared ${holds} needs SharedArrayBuffer. A page has it only in a secure context, when served with ` +
          '"Cross-Origin-Opener-Policy: same-origin" and "Cross-Origin-Embedder-Policy: require-corp"',
      )
    }
    const bytes = dataOffset(counters) + dataBytes
    if (bytes > MAX_BYTES) {
      throw new RangeError(
        `A shared ${holds} is at most 2 GiB, and this needs ${bytes} bytes: make it smaller`,
      )
    }
    const id = `${currentThread().id}.${currentThread().buffers++}`
    const wasm = forWasm ? newWasmMemory(bytes) : undefined
    const buffer = wasm?.buffer ?? new SharedArrayBuffer(bytes)
    const described: Description<Spec> = { id, holds, counters, bytes: buffer.byteLength, spec }
    const description = JSON.stringify(described)
    const header = new Int32Array(buffer, 0, HEADER_WORDS)
    // These pair with the loads in `attach`.
    Atomics.store(header, VERSION, LAYOUT_VERSION)
    Atomics.store(header, CHECKSUM, hash(description))
    Atomics.store(header, MAGIC, MAGIC_VALUE)
    return new Region(buffer, description, false, undefined, wasm)
  }

  /** Checks a ticket against its buffer, and changes nothing. */
  static attach<Spec>(
    holds: string,
    kind: string,
    ticket: Ticket,
  ): { region: Region<Spec>; detail: unknown } {
    const {
      kind: actual,
      version,
      buffer,
      wasm,
      description,
      number,
      detail,
    } = (ticket ?? {}) as Partial<Contents>
    if (typeof actual !== 'string' || typeof version !== 'number') {
      const got = ticket === null ? 'null' : typeof ticket
      throw new TypeError(
        `Expected a ${kind} ticket from share() or transfer(), but got a value of type ${got} that is not a ticket`,
      )
    }
    if (version !== LAYOUT_VERSION) throw otherVersion('@ring/threads', version, LAYOUT_VERSION)
    if (actual !== kind)
      throw new TypeError(
        `Expected a ${kind} ticket, but this is a ${actual} ticket: use attach${actual.replace(/^./, (c) => c.toUpperCase())}`,
      )
    if (Object.prototype.toString.call(buffer) !== '[object SharedArrayBuffer]') {
      throw mismatch(
        'The ticket has a copy of the buffer, or none, in place of the SharedArrayBuffer: ' +
          'send it within one process, by postMessage or workerData',
      )
    }
    const shared = buffer!
    const header = shared.byteLength >= HEADER_WORDS * 4 && new Int32Array(shared, 0, HEADER_WORDS)
    if (!header || Atomics.load(header, MAGIC) !== MAGIC_VALUE) {
      throw mismatch("The ticket's buffer is not one of Ring's: send the ticket unchanged")
    }
    const laidOut = Atomics.load(header, VERSION)
    if (laidOut !== LAYOUT_VERSION) throw otherVersion('@ring/threads', laidOut, LAYOUT_VERSION)
    const described =
      typeof description === 'string' && hash(description) === Atomics.load(header, CHECKSUM)
        ? (JSON.parse(description) as Description<Spec>)
        : undefined
    if (described?.holds !== holds || !Number.isInteger(number) || described.bytes !== shared.byteLength) {
      throw mismatch('The ticket is damaged, as it does not describe its buffer: send the ticket unchanged')
    }
    const same = hasChecksum(wasm?.buffer, hash(description!)) ? wasm : undefined
    return { region: new Region(shared, description!, true, number, same), detail }
  }

  /** Another way into the same buffer, which keeps nothing of this one alive. */
  copy(): Region<Spec> {
    return new Region(this.buffer, this.description, true)
  }

  ticket<Kind extends string>(kind: Kind, detail?: unknown): Ticket<Kind> {
    this.memory.share()
    const { buffer, wasm, description } = this
    const number = this.tickets.issue()
    const contents: Contents = { kind, version: LAYOUT_VERSION, buffer, wasm, description, number, detail }
    return withTag(contents, 'RingTicket') as Ticket as Ticket<Kind>
  }
}

export function mismatch(message: string): RingError {
  return new RingError('LAYOUT_MISMATCH', message)
}

export function otherVersion(name: string, theirs: number, ours: number): RingError {
  return mismatch(
    `The ticket has layout version ${theirs} and this thread's ${name} has ${ours}: use one version on all threads`,
  )
}

/** A buffer's checksum covers its id, so this tells whether a second way to a buffer leads to the same one. */
function hasChecksum(buffer: SharedArrayBuffer | undefined, checksum: number): boolean {
  if (!(buffer && buffer.byteLength >= HEADER_WORDS * 4)) return false
  return Atomics.load(new Int32Array(buffer, 0, HEADER_WORDS), CHECKSUM) === checksum
}

/** FNV-1a. It guards against accidents, not against a thread that means harm. */
function hash(text: string): number {
  let value = 0x811c9dc5
  for (let index = 0; index < text.length; index++)
    value = Math.imul(value ^ text.charCodeAt(index), 0x01000193)
  return value | 0
}
