/*
 * WebAssembly's atomic exchanges, in place of those of `Atomics`.
 *
 * V8 makes each `Atomics` call through a built-in that checks its arguments, and that is a third of a single publish. A
 * call into WebAssembly is cheaper, and has the same meaning: both are sequentially consistent operations on the same
 * memory. So threads may use either on one ring. But the buffer must have been made as a `WebAssembly.Memory`.
 */
import type { Memory } from '@ring/core/adapter'
import { builtinModule, hostProcess, sharedByCopies } from '@ring/core/internal'
import { compile } from '../schema/compile.js'

export interface WasmMemory {
  readonly buffer: SharedArrayBuffer
}

/** What is used of the `WebAssembly` namespace. */
interface Wasm {
  Memory: new (limits: { initial: number; maximum: number; shared: true }) => WasmMemory
  Module: new (bytes: Uint8Array) => object
  Instance: new (module: object, imports: object) => { exports: Record<string, unknown> }
}

/** A ring of fewer slots is too often full or empty for the cost of a publish to matter, and programs may have many such. */
export const WASM_FROM_SIZE = 1024

const PAGE_BYTES = 65536

/**
 * Each such memory reserves about 10 GB of address space, of which the application's own WebAssembly needs some too.
 * So a thread has at most this many at a time, and further rings do without.
 */
const MOST_MEMORIES = 8

const I32 = 0x7f

const sized = (bytes: number[]): number[] => [bytes.length, ...bytes]
const list = (items: number[][]): number[] => [items.length, ...items.flat()]
const name = (text: string): number[] => sized([...text].map((letter) => letter.charCodeAt(0)))
const section = (id: number, items: number[][]): number[] => [id, ...sized(list(items))]

/** A function that hands its `arity` integers to one atomic instruction on 32 bits, and returns the old value. */
function atomicFunction(arity: number, instruction: number): { type: number[]; code: number[] } {
  const parameters = Array.from({ length: arity }, (_, index) => index)
  const getParameters = parameters.flatMap((index) => [0x20, index])
  return {
    type: [0x60, ...sized(parameters.map(() => I32)), 1, I32],
    // No locals. The instruction has an alignment of 2^2 bytes and an offset of 0.
    code: sized([0, ...getParameters, 0xfe, instruction, 2, 0, 0x0b]),
  }
}

/** A module, in the binary format, that imports `ring.memory` and exports `compareExchange` and `exchange`. */
function moduleBytes(): Uint8Array {
  const functions = [atomicFunction(3, 0x48), atomicFunction(2, 0x41)]
  // A shared memory of 1 to 2^15 pages.
  const memory = [0x02, 0x03, 1, 0x80, 0x80, 0x02]
  return Uint8Array.from([
    ...[0, 0x61, 0x73, 0x6d, 1, 0, 0, 0],
    ...section(
      1,
      functions.map(({ type }) => type),
    ),
    ...section(2, [[...name('ring'), ...name('memory'), ...memory]]),
    ...section(3, [[0], [1]]),
    ...section(
      7,
      ['compareExchange', 'exchange'].map((text, index) => [...name(text), 0, index]),
    ),
    ...section(
      10,
      functions.map(({ code }) => code),
    ),
  ])
}

const isNative = (method: object, called: string): boolean =>
  Function.prototype.toString.call(method) === `function ${called}() { [native code] }`

/**
 * WebAssembly, if it should be used here. Only Node has been measured to gain. And a checker or a test that has replaced
 * `Atomics` or `SharedArrayBuffer` must see every access.
 */
function wasmIfUseful(): Wasm | undefined {
  const { versions } = (hostProcess() ?? {}) as { versions?: Record<string, string> }
  if (!versions?.node || versions.bun || versions.deno) return undefined
  if (!isNative(Atomics.compareExchange, 'compareExchange') || !isNative(Atomics.exchange, 'exchange'))
    return undefined
  return isNative(SharedArrayBuffer, 'SharedArrayBuffer')
    ? (globalThis as { WebAssembly?: Wasm }).WebAssembly
    : undefined
}

/** Under `ulimit -v`, a reservation that succeeds could leave too little for the application's next worker. */
function addressSpaceIsLimited(): boolean {
  if ((hostProcess() as { platform?: string }).platform !== 'linux') return false
  try {
    const fs = builtinModule<{ readFileSync(path: string, encoding: 'utf8'): string }>('fs')
    return !/^Max address space +unlimited/m.test(fs!.readFileSync('/proc/self/limits', 'utf8'))
  } catch {
    return true
  }
}

let limited: boolean | undefined
let collected: FinalizationRegistry<undefined> | undefined

/** Shared memory of at least `bytes`, or `undefined` if an ordinary buffer must do. */
export function newWasmMemory(bytes: number): WasmMemory | undefined {
  const wasm = wasmIfUseful()
  const count = sharedByCopies('wasm-memories', () => ({ live: 0 }))
  if (!wasm || count.live >= MOST_MEMORIES || (limited ??= addressSpaceIsLimited())) return undefined
  const pages = Math.ceil(bytes / PAGE_BYTES)
  try {
    const memory = new wasm.Memory({ initial: pages, maximum: pages, shared: true })
    count.live++
    collected ??= new FinalizationRegistry(() => count.live--)
    collected.register(memory.buffer, undefined)
    return memory
  } catch {
    // A refusal is slow, since V8 first collects garbage, so this thread does not ask again.
    count.live = Infinity
    return undefined
  }
}

type Exchanges = Pick<Memory, 'compareExchange' | 'exchange'>

let module: object | undefined

/** The two exchanges on the counters that start at `offset`, or `undefined` if the host does not allow them. */
export function wasmExchanges(memory: WasmMemory, offset: number): Exchanges | undefined {
  const wasm = wasmIfUseful()
  let exports
  try {
    exports =
      wasm && new wasm.Instance((module ??= new wasm.Module(moduleBytes())), { ring: { memory } }).exports
  } catch {
    return undefined
  }
  // V8 calls WebAssembly cheaply only where the function is a constant, so each ring gets code of its own.
  const body = `return {
    compareExchange: (index, expected, value) => compareExchange((${offset} + (index << 2)) | 0, expected, value),
    exchange: (index, value) => exchange((${offset} + (index << 2)) | 0, value),
  }`
  return exports && compile<Exchanges>(body, { ...exports })
}
