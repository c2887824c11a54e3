// Opens a journal that another process has written, and replays all of it.
import { openJournal } from '@ring/journal'
import type { Contestant } from '../../harness/contestant.js'
import { checkOrder } from '../../workload/stored-order.js'
import { Tally } from '../../workload/tally.js'
import { OrderEvent } from './ring.js'

export function open({ folder }: { folder: string }): Contestant {
  return {
    async run(job) {
      const tally = new Tally()
      tally.begin(job)
      const start = performance.now()
      const journal = await openJournal(folder, OrderEvent)
      const opened = performance.now()
      await journal.replay((order) => checkOrder(tally, order))
      const replayed = performance.now()
      await journal.close()
      const figures = {
        openMs: opened - start,
        replayMs: replayed - opened,
        residentMiB: process.memoryUsage.rss() / 2 ** 20,
      }
      return [{ ...tally.verdict(), figures }]
    },
    close() {},
  }
}
