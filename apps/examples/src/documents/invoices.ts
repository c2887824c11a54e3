import type { Invoice } from './document.js'

/** Most invoices have a few items, and one in 500 has thousands. As JSON they take from 50 bytes to 200 KB. */
export function invoiceOf(id: number): Invoice {
  const length = id % 500 === 499 ? 6_100 : id % 50 === 49 ? 1_500 : id % 60
  const items = Array.from({ length }, (_, index) => ({
    name: `Café ${index}`,
    cents: 100 + ((id + index) % 900),
  }))
  return { id, customer: `Customer no. ${id % 1000}`, items }
}
