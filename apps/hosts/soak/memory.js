import { setTimeout as sleep } from 'node:timers/promises'

const MIB = 2 ** 20
/** How many MiB each measure may rise. The allocator keeps some of what ended workers had, so RSS is loose. */
const SLACK = { heap: 4, buffers: 4, rss: 64 }

const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1]

/** Samples of this process's memory, each taken after a collection. */
export class MemoryLog {
  #samples = []

  async sample() {
    // One collection is not enough: weak references let go in a later turn, and buffers are freed in the background.
    for (let left = 3; left > 0; left--) {
      globalThis.gc()
      await sleep(20)
    }
    const { heapUsed, arrayBuffers, rss } = process.memoryUsage()
    this.#samples.push({ heap: heapUsed / MIB, buffers: arrayBuffers / MIB, rss: rss / MIB })
  }

  /** Compares the last third of the run with the middle one. The first is for warming up. */
  judge(ledger) {
    const third = Math.floor(this.#samples.length / 3)
    const parts = [this.#samples.slice(third, -third), this.#samples.slice(-third)]
    return Object.entries(SLACK).map(([measure, slack]) => {
      const [middle, last] = parts.map((part) => median(part.map((sample) => sample[measure])))
      const change = `${measure} ${middle.toFixed(1)} to ${last.toFixed(1)} MiB`
      ledger.demand(last - middle <= slack, `Memory grew: ${change}`)
      return change
    })
  }
}
