// node:sqlite with a prepared statement and a transaction for each batch, synced as the journal is.
import { createRequire } from 'node:module'
import { join } from 'node:path'
import type { Contestant, Job } from '../../harness/contestant.js'
import { fillOrder, ORDER_BATCH, type Order } from '../../workload/stored-order.js'
import { ReadBack, scratchFolder } from './store.js'

/** What is used of the module, which the types of Node 20 lack. */
interface Sqlite {
  DatabaseSync: new (path: string) => {
    exec(sql: string): void
    prepare(sql: string): { run(...values: number[]): unknown; iterate(): Iterable<Order> }
    close(): void
  }
}

export function open(): Contestant {
  const { DatabaseSync } = createRequire(import.meta.url)('node:sqlite') as Sqlite
  const database = new DatabaseSync(join(scratchFolder(), 'orders.db'))
  database.exec('PRAGMA journal_mode = WAL; PRAGMA synchronous = FULL')
  database.exec('CREATE TABLE orders (id REAL, time REAL, price REAL, amount REAL, account REAL)')
  const insert = database.prepare('INSERT INTO orders VALUES (?, ?, ?, ?, ?)')
  const order = { id: 0.5, time: 0.5, price: 0.5, amount: 0.5, account: 0.5 }
  const jobs: Job[] = []
  return {
    run(job) {
      jobs.push(job)
      for (let id = job.first, end = id + job.count; id < end;) {
        database.exec('BEGIN')
        for (const stop = Math.min(end, id + ORDER_BATCH); id < stop; id++) {
          fillOrder(order, id)
          insert.run(order.id, order.time, order.price, order.amount, order.account)
        }
        database.exec('COMMIT')
      }
      // The events are checked by `close`.
      return [{ seen: job.count, wrong: 0 }]
    },
    close() {
      const readBack = new ReadBack(jobs)
      const select = database.prepare('SELECT * FROM orders ORDER BY rowid')
      for (const row of select.iterate()) readBack.check(row)
      readBack.end()
      database.close()
    },
  }
}
