import { createRequire } from 'node:module'
import { isSharedArrayBuffer } from 'node:util/types'
import workerThreads from 'node:worker_threads'
import type { Patches } from '../../host/patches.js'
import { SHARE_IT } from '../../report/gaps.js'
import { buffersIn } from './leaves.js'
import type { Views } from './views.js'

/** Reports the ways to use shared memory, or to reach other threads, that the checker cannot order or see. */
export function watchUnseen(patches: Patches, views: Views, report: (gap: string) => void): void {
  const holdsSharedMemory = (value: unknown): boolean =>
    buffersIn(views.release(value)).some(isSharedArrayBuffer)

  patches.after(SharedArrayBuffer.prototype, 'grow', (_, self) => {
    if (!views.copies.isOwn(self as object))
      report('A shared buffer grows, and the checker does not switch threads at reads of its length.')
  })
  patches.after(workerThreads, 'getEnvironmentData', (data) => {
    if (holdsSharedMemory(data)) report(`Shared memory in environment data is not seen. ${SHARE_IT}`)
  })
  patches.after(process, 'dlopen', () => report('What a native addon does to memory is not seen.'))
  const childProcess: object = createRequire(import.meta.url)('node:child_process')
  for (const key of ['execFileSync', 'execSync', 'spawnSync']) {
    patches.intercept(childProcess, key, (real, self, args) => {
      if (views.memory.live) report('What a child process does is not seen.')
      return Reflect.apply(real, self, args)
    })
  }

  const wasm: unknown = Reflect.get(globalThis, 'WebAssembly')
  if (typeof wasm !== 'object' || wasm === null) return
  const instantiating = (imports: unknown): void => {
    if (holdsSharedMemory(imports)) report('What WebAssembly does to shared memory is not seen.')
  }
  patches.interceptClass<new () => object>(wasm, 'Instance', {
    construct(real, args, newTarget) {
      instantiating(args[1])
      return Reflect.construct(real, args, newTarget) as object
    },
  })
  patches.after(wasm, 'instantiate', (_, _self, args) => instantiating(args[1]))
  patches.after(wasm, 'instantiateStreaming', (_, _self, args) => instantiating(args[1]))
  patches.after(Reflect.get(wasm, 'Memory').prototype, 'grow', (_, self) => {
    if (holdsSharedMemory(self)) report('A shared WebAssembly.Memory grows, and the new part is not seen.')
  })
}
