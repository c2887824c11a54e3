import { Readable } from 'node:stream'
import { describe, expect, it } from 'vitest'
import { csvTrades } from '../../dist/trades/csv/trades.js'

const T = 1_700_000_000
const DAY = 86_400
const HEADER = 'symbol,id,side,timestamp,price,amount'

/** Ordinary rows, a second apart, with any cells that `change` gives for an index. */
function rows(count, change = () => {}) {
  return Array.from({ length: count }, (_, i) => {
    const side = i % 3 ? 'buy' : 'sell'
    const row = { symbol: 'ABC', id: i, side, time: T + i, price: 100 + (i % 4), amount: 2, ...change(i) }
    return Object.values(row).join()
  })
}

async function read(lines, header = HEADER) {
  const notes = []
  let trades = 0
  const chunks = Readable.from([Buffer.from([header, ...lines].join('\n'))])
  for await (const { size } of csvTrades(chunks, { onNote: (note) => notes.push(note) })) trades += size
  return { trades, notes }
}

describe('a summary row is refused with its line', () => {
  it.each([
    ['totals of every column', [...rows(3), `Total,3,,${3 * T + 3},303,6`], 5],
    ['totals above the trades', [`Grand Total,,,${T},4060,80`, ...rows(40)], 2],
    ['a subtotal among the trades', rows(40).toSpliced(20, 0, `ABC Total,20,buy,${T + 19},101,40`), 22],
    ['averages', [...rows(40), `Average,20,buy,${T + 20},101.5,2`], 42],
    ['a label in a column of numbers', [...rows(40), `ABC,Max:,buy,${T + 39},103,2`], 42],
    ['a label in an unknown language', [...rows(40), `Yhteensä,40,buy,${T + 39},101.5,80`], 42],
    ['the total of one trade', [...rows(1), `Total,0,sell,${T},100,2`], 3],
  ])('%s', (_, lines, line) =>
    expect(read(lines)).rejects.toThrow(`line ${line}: the row looks like a summary`),
  )

  it('sums with no label', () =>
    expect(
      read([`${T},0.1,0.1`, `${T},0.2,0.2`, `${2 * T},0.3,0.3`], 'timestamp,price,amount'),
    ).rejects.toThrow('line 4: the row looks like a summary'))
})

describe.each([0, 3, 20, 38, 39])(
  'an odd row at index %i of 40 is counted, and reported with its line',
  (index) => {
    it.each([
      [{ time: 3 * T }, 'its time is 2131-'],
      [{ time: T - 365 * DAY }, 'its time is 2022-'],
      [{ price: 10100 }, 'its price is 10100'],
      [{ price: 2, amount: 101 }, 'its price is 2,'],
      [{ symbol: 'XYZ' }, 'its "symbol" is "XYZ"'],
      [{ side: '' }, 'its "side" is empty'],
      [{ id: 'n/a' }, 'its "id" is "n/a"'],
      [{ side: 'total' }, 'the label of a summary'],
    ])('%j', async (cells, words) => {
      const { trades, notes } = await read(rows(40, (i) => i === index && cells))
      expect([trades, notes]).toEqual([40, [expect.stringContaining(words)]])
      expect(notes[0]).toMatch(`line ${index + 2}: `)
    })
  },
)

it('reports outliers that stand together, and a time that is hours out of place', async () => {
  const odd = { 10: { price: 1 }, 11: { price: 1 }, 12: { price: 1 }, 30: { time: T + 7200 } }
  const { notes } = await read(rows(40, (i) => odd[i]))
  expect(notes.map((note) => note.split(':')[0])).toEqual(['line 12', 'line 13', 'line 14', 'line 32'])
})

it('names ten rows and counts the rest', async () => {
  const { notes } = await read(rows(250, (i) => i % 10 === 5 && { price: 1 }))
  expect(notes.slice(9)).toEqual([
    expect.stringMatching(/^line 97: /),
    expect.stringMatching(/^At least 15 more/),
  ])
})

it.each([
  ['a weekend in the middle', (i) => i >= 20 && { time: T + 3 * DAY + i }],
  ['a weekend before the last trade', (i) => i === 39 && { time: T + 3 * DAY }],
  ['a gap of years', (i) => i >= 20 && { time: T + 900 * DAY + i }],
  ['a trade a month', (i) => ({ time: T + 30 * DAY * i })],
  ['rows in no order', (i) => ({ time: T + ((i * 17) % 40) * DAY })],
  ['a stock split', (i) => i >= 20 && { price: 10 }],
  ['a price that doubles with each trade', (i) => ({ price: 2 ** i })],
  ['one very large trade', (i) => i === 20 && { amount: 1e6 }],
  ['a company named Total', () => ({ symbol: 'Total' })],
  ['one remark in an empty column', (i) => ({ side: i === 20 ? 'late' : '' })],
])('says nothing about %s', async (_, change) => {
  expect(await read(rows(40, change))).toEqual({ trades: 40, notes: [] })
})

it('takes a ticker such as MAX for another instrument, and not for a summary', async () => {
  const { notes } = await read(rows(40, (i) => i % 4 === 1 && { symbol: 'MAX' }))
  expect(notes).toEqual([expect.stringMatching(/^line 3: .*"MAX" \(the first of 10 such rows\)/)])
})
