import type { Tally } from './tally.js'

/** The 40-byte event that the journal's rows store: five 64-bit floats. */
export interface Order {
  id: number
  time: number
  price: number
  amount: number
  account: number
}

export const ORDER_BYTES = 40

/** How many orders a producer writes at a time, and so how many the rivals sync at a time. */
export const ORDER_BATCH = 16_384

export function fillOrder(order: Order, id: number): void {
  order.id = id
  order.time = id * 1.5
  order.price = id * 0.25 + 0.125
  order.amount = (id & 1023) + 0.5
  order.account = id & 255
}

/** Counts an order, as wrong unless all five fields are those that are due. */
export function checkOrder(tally: Tally, order: Readonly<Order>): void {
  const id = tally.next++
  const right =
    order.id === id &&
    order.time === id * 1.5 &&
    order.price === id * 0.25 + 0.125 &&
    order.amount === (id & 1023) + 0.5 &&
    order.account === (id & 255)
  if (!right) tally.wrong++
}
