import type { Tally } from './tally.js'

/** A nested object of about 300 bytes as JSON. */
export interface Order {
  id: number
  paid: boolean
  customer: { name: string; email: string; address: { city: string; postcode: string } }
  items: { sku: string; quantity: number; price: number }[]
  tags: string[]
}

/** A prime, so that no ring's lap brings the same order back to the same place. */
const DISTINCT = 1021
const CITIES = ['Lisbon', 'Nairobi', 'Osaka', 'Toronto']

/** Made ahead, so that no side pays for building them. Parsing makes each string flat. */
const ORDERS = Array.from({ length: DISTINCT }, (_, id): Order => {
  const order: Order = {
    id,
    paid: id % 3 === 0,
    customer: {
      name: `Customer ${id}`,
      email: `customer${id}@example.com`,
      address: { city: CITIES[id % CITIES.length]!, postcode: `${10_000 + id * 7}` },
    },
    items: [1, 2, 3].map((n) => ({ sku: `SKU-${id * 3 + n}`, quantity: n, price: id + n / 4 })),
    tags: ['web', id % 2 ? 'express' : 'standard'],
  }
  return JSON.parse(JSON.stringify(order))
})

export const orderOf = (id: number): Order => ORDERS[id % DISTINCT]!

/** Counts an order, as wrong unless every field is the one that is due. */
export function checkOrder(tally: Tally, { id, paid, customer, items, tags }: Order): void {
  const due = orderOf(tally.next++)
  const right =
    id === due.id &&
    paid === due.paid &&
    customer.name === due.customer.name &&
    customer.email === due.customer.email &&
    customer.address.city === due.customer.address.city &&
    customer.address.postcode === due.customer.address.postcode &&
    items.length === due.items.length &&
    due.items.every(
      ({ sku, quantity, price }, i) =>
        items[i]!.sku === sku && items[i]!.quantity === quantity && items[i]!.price === price,
    ) &&
    tags.length === due.tags.length &&
    due.tags.every((tag, i) => tags[i] === tag)
  if (!right) tally.wrong++
}
