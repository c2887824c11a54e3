// The least that a journal can do: fill a buffer, checksum it, write it and sync it, blocking the thread.
import { closeSync, fdatasyncSync, openSync, readSync, writeSync } from 'node:fs'
import { join } from 'node:path'
import { crc32 } from 'node:zlib'
import type { Contestant, Job } from '../../harness/contestant.js'
import { fillOrder, ORDER_BATCH, ORDER_BYTES } from '../../workload/stored-order.js'
import { ReadBack, scratchFolder } from './store.js'

/** A frame starts with its count of orders and their checksum. */
const HEADER_BYTES = 8

export function open(): Contestant {
  const file = openSync(join(scratchFolder(), 'orders'), 'w+')
  const bytes = new Uint8Array(HEADER_BYTES + ORDER_BATCH * ORDER_BYTES)
  const header = new Uint32Array(bytes.buffer, 0, 2)
  const numbers = new Float64Array(bytes.buffer, HEADER_BYTES)
  const order = { id: 0.5, time: 0.5, price: 0.5, amount: 0.5, account: 0.5 }
  const jobs: Job[] = []

  function store(first: number, count: number): void {
    for (let i = 0, at = 0; i < count; i++, at += 5) {
      fillOrder(order, first + i)
      numbers[at] = order.id
      numbers[at + 1] = order.time
      numbers[at + 2] = order.price
      numbers[at + 3] = order.amount
      numbers[at + 4] = order.account
    }
    const length = HEADER_BYTES + count * ORDER_BYTES
    header[0] = count
    header[1] = crc32(bytes.subarray(HEADER_BYTES, length))
    for (let done = 0; done < length;) done += writeSync(file, bytes, done, length - done)
    fdatasyncSync(file)
  }

  return {
    run(job) {
      jobs.push(job)
      for (let done = 0; done < job.count; done += ORDER_BATCH) {
        store(job.first + done, Math.min(ORDER_BATCH, job.count - done))
      }
      // The events are checked by `close`.
      return [{ seen: job.count, wrong: 0 }]
    },
    close() {
      const readBack = new ReadBack(jobs)
      for (let position = 0; readSync(file, bytes, 0, bytes.length, position) > 0;) {
        const length = HEADER_BYTES + header[0]! * ORDER_BYTES
        if (crc32(bytes.subarray(HEADER_BYTES, length)) !== header[1]) throw new Error('A checksum is wrong.')
        for (let at = 0; at < header[0]! * 5; at += 5) {
          order.id = numbers[at]!
          order.time = numbers[at + 1]!
          order.price = numbers[at + 2]!
          order.amount = numbers[at + 3]!
          order.account = numbers[at + 4]!
          readBack.check(order)
        }
        position += length
      }
      readBack.end()
      closeSync(file)
    },
  }
}
