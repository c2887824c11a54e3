import { mkdirSync, mkdtempSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import type { Job } from '../../harness/contestant.js'
import { CACHE } from '../../harness/folders.js'
import { checkOrder, type Order } from '../../workload/stored-order.js'
import { Tally } from '../../workload/tally.js'

/** A folder that is removed when the process ends. It is not in the temporary folder, which may be in memory. */
export function scratchFolder(): string {
  mkdirSync(CACHE, { recursive: true })
  const folder = mkdtempSync(join(CACHE, 'journal-'))
  process.once('exit', () => rmSync(folder, { recursive: true, force: true }))
  return folder
}

/** Checks what a side reads back from its files against all the jobs that it did. */
export class ReadBack {
  private readonly tally = new Tally()
  private done = 0

  constructor(private readonly jobs: readonly Job[]) {}

  readonly check = (order: Readonly<Order>): void => {
    if (!this.tally.pending) this.tally.begin(this.jobs[this.done++]!)
    checkOrder(this.tally, order)
    if (this.tally.wrong > 0)
      throw new Error(`Order ${this.tally.next - 1} was not stored as it was written.`)
  }

  end(): void {
    if (this.tally.pending || this.done < this.jobs.length) throw new Error('Not every order was stored.')
  }
}
