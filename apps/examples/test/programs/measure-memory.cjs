// Preloaded. At exit it prints how much shared memory the main thread made, and the most memory that the process had.
const { isMainThread } = process.getBuiltinModule('node:worker_threads')

let shared = 0
globalThis.SharedArrayBuffer = new Proxy(SharedArrayBuffer, {
  construct(Real, [bytes]) {
    shared += bytes
    return new Real(bytes)
  },
})
if (isMainThread) {
  process.on('exit', () =>
    console.error(JSON.stringify({ shared, peak: process.resourceUsage().maxRSS * 1024 })),
  )
}
