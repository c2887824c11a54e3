import { isSharedArrayBuffer } from 'node:util/types'
import workerThreads from 'node:worker_threads'
import type { Patches } from '../../host/patches.js'
import { callers, whereabouts } from '../../report/site.js'
import { buffersIn } from './leaves.js'
import type { Memory } from './memory.js'

const REMEDY = 'Make it a SharedArrayBuffer in setup, and return it in the state.'

/** A buffer of which each thread has its own copy, with what it held at the start. */
interface Copy {
  name: string
  bytes: Buffer
  before: Buffer
}

/** Notices memory that the threads may be meant to share, but whose accesses the checker cannot order or see. */
export class Unseen {
  /** The shared buffers that the thread has made in a schedule. No other thread can have them. */
  private readonly own = new WeakSet<object>()
  /** Those that the modules made as they loaded, and the unshared buffers in the present state. */
  private readonly moduleBuffers: SharedArrayBuffer[] = []
  private moduleCopies: Copy[] | undefined
  private stateCopies: Copy[] = []
  private readonly reported = new Set<string>()
  /** Taken before it is replaced. */
  private readonly bytesOf: (buffer: ArrayBufferLike) => Buffer = Buffer.from.bind(Buffer)

  constructor(
    private readonly memory: Memory,
    private readonly onGap: (gap: string) => void,
  ) {}

  install(patches: Patches): void {
    patches.interceptClass<SharedArrayBufferConstructor>(globalThis, 'SharedArrayBuffer', {
      construct: (real, args, newTarget) => {
        const buffer = Reflect.construct(real, args, newTarget) as SharedArrayBuffer
        if (this.memory.live) this.own.add(buffer)
        else this.moduleBuffers.push(buffer)
        return buffer
      },
    })
    this.after(patches, SharedArrayBuffer.prototype, 'grow', (_, self) => {
      if (!this.own.has(self as object))
        this.report('A shared buffer grows, and its length is not a switch point.')
    })
    this.after(patches, workerThreads, 'getEnvironmentData', (data) => {
      if (holdsSharedMemory(data)) this.report(`Shared memory in environment data is not seen. ${REMEDY}`)
    })
    this.after(patches, process, 'dlopen', () =>
      this.report('What a native addon does to memory is not seen.'),
    )

    const wasm: unknown = Reflect.get(globalThis, 'WebAssembly')
    if (typeof wasm !== 'object' || wasm === null) return
    const instantiating = (imports: unknown): void => {
      if (holdsSharedMemory(imports)) this.report('What WebAssembly does to shared memory is not seen.')
    }
    patches.interceptClass<new () => object>(wasm, 'Instance', {
      construct(real, args, newTarget) {
        instantiating(args[1])
        return Reflect.construct(real, args, newTarget) as object
      },
    })
    this.after(patches, wasm, 'instantiate', (_, _self, args) => instantiating(args[1]))
    this.after(patches, wasm, 'instantiateStreaming', (_, _self, args) => instantiating(args[1]))
    this.after(patches, Reflect.get(wasm, 'Memory').prototype, 'grow', (_, self) => {
      if (holdsSharedMemory(self))
        this.report('A shared WebAssembly.Memory grows, and the new part is not seen.')
    })
  }

  reset(): void {
    this.stateCopies = []
    this.moduleCopies ??= this.moduleBuffers.map((buffer) => this.copy(buffer, 'a buffer that a module made'))
  }

  /** Takes in a buffer of the state that is not shared. */
  addUnshared(buffer: ArrayBuffer, path: string): void {
    this.stateCopies.push(this.copy(buffer, path))
  }

  /** Comes after an atomic write to memory that is not in the state. */
  wroteAtomically({ buffer }: ArrayBufferView): void {
    if (!this.memory.live || this.own.has(buffer)) return
    this.own.add(buffer)
    this.report(
      `Atomics at ${whereabouts(callers())} writes to memory that the state does not share. ${REMEDY}`,
    )
  }

  /** Comes when the thread has nothing to do. A write to its own copy of a buffer was likely meant for the others. */
  checkCopies(): void {
    for (const { name, bytes, before } of [...this.moduleCopies!, ...this.stateCopies]) {
      if (!bytes.equals(before))
        this.report(`A thread writes to ${name}, of which each has its own copy. ${REMEDY}`)
    }
  }

  report(gap: string): void {
    if (!this.reported.has(gap)) this.onGap(gap)
    this.reported.add(gap)
  }

  private copy(buffer: ArrayBufferLike, name: string): Copy {
    const bytes = this.bytesOf(buffer)
    return { name, bytes, before: Buffer.from(bytes) }
  }

  private after(
    patches: Patches,
    owner: object,
    key: string,
    listener: (result: unknown, self: unknown, args: unknown[]) => void,
  ): void {
    patches.intercept(owner, key, (real, self, args) => {
      const result: unknown = Reflect.apply(real, self, args)
      listener(result, self, args)
      return result
    })
  }
}

function holdsSharedMemory(value: unknown): boolean {
  return buffersIn(value).some(isSharedArrayBuffer)
}
