// A WebAssembly module with one function, assembled here because it is only four instructions long.

/** Stores `value` at a byte address if `expected` is there, and gives what was there. */
export type Exchange = (address: number, expected: number, value: number) => number

export interface Memory {
  readonly buffer: SharedArrayBuffer
}

// Node's types leave out WebAssembly.
declare const WebAssembly: {
  Module: new (bytes: Uint8Array) => object
  Memory: new (limits: { initial: number; maximum: number; shared: true }) => Memory
  Instance: new (module: object, imports: object) => { exports: { exchange: Exchange } }
}

const HEADER = [0x00, 0x61, 0x73, 0x6d, 1, 0, 0, 0]
const SECTION = { type: 1, import: 2, function: 3, export: 7, code: 10 }
const KIND = { function: 0, memory: 2 }
const FUNCTION_TYPE = 0x60
const I32 = 0x7f
const SHARED_WITH_MAXIMUM = 3
const LOCAL_GET = 0x20
/** `i32.atomic.rmw.cmpxchg`, aligned to 2^2 bytes, at offset 0. */
const COMPARE_EXCHANGE = [0xfe, 0x48, 2, 0]
const END = 0x0b

/** Pages of 64 KiB in each memory. Like every length here it is under 128, and so takes one byte. */
const PAGES = 9

const sized = (bytes: number[]): number[] => [bytes.length, ...bytes]
const name = (text: string): number[] => sized([...Buffer.from(text)])
/** A section with one entry. */
const section = (id: number, entry: number[]): number[] => [id, ...sized([1, ...entry])]

const NO_LOCALS = 0
const BODY = [NO_LOCALS, LOCAL_GET, 0, LOCAL_GET, 1, LOCAL_GET, 2, ...COMPARE_EXCHANGE, END]

const MODULE = new WebAssembly.Module(
  Uint8Array.from([
    ...HEADER,
    ...section(SECTION.type, [FUNCTION_TYPE, ...sized([I32, I32, I32]), ...sized([I32])]),
    ...section(SECTION.import, [
      ...name('ring'),
      ...name('memory'),
      KIND.memory,
      SHARED_WITH_MAXIMUM,
      PAGES,
      PAGES,
    ]),
    ...section(SECTION.function, [0]),
    ...section(SECTION.export, [...name('exchange'), KIND.function, 0]),
    ...section(SECTION.code, sized(BODY)),
  ]),
)

export function createMemory(): Memory {
  return new WebAssembly.Memory({ initial: PAGES, maximum: PAGES, shared: true })
}

export function exchangeOn(memory: Memory): Exchange {
  return new WebAssembly.Instance(MODULE, { ring: { memory } }).exports.exchange
}
