import { expect, test } from 'vitest'
import { MESSAGES } from '../../dist/workload/messages.js'
import { PackedTrades, TRADE_WIDTH } from '../../dist/workload/packed-trades.js'
import { InterleavedTally, Tally } from '../../dist/workload/tally.js'
import { checkTrade, tradeOf } from '../../dist/workload/trade.js'

function wrongIn(tally, count, check) {
  tally.begin({ first: 10, count })
  check(tally)
  return tally.verdict().wrong
}

test.each([
  [[12, 10, 13, 11, 15, 14], true],
  [[13, 10, 11, 12, 14, 15], false],
  [[10, 11, 12, 13, 14, 14], false],
  [[10, 11, 12, 13, 14, NaN], false],
  [[10, 11, 12, 13, 14, 0], false],
])('from three producers, %j is right: %s', (values, right) => {
  const wrong = wrongIn(new InterleavedTally(3), 6, (tally) => values.forEach((value) => tally.check(value)))
  expect(wrong === 0).toBe(right)
})

test.each(['id', 'price', 'amount', 'side', 'symbol'])('a trade with a wrong %s is caught', (field) => {
  const wrong = (trade) => wrongIn(new Tally(), 1, (tally) => checkTrade(tally, trade))
  expect(wrong(tradeOf(10))).toBe(0)
  expect(wrong({ ...tradeOf(10), [field]: tradeOf(13)[field] })).toBe(1)
})

/** Every copy of `value` that differs from it in one number, string or boolean. */
function alterations(value) {
  if (typeof value === 'string') return [`${value.slice(0, -1)}?`]
  if (typeof value !== 'object') return [typeof value === 'number' ? value + 1 : !value]
  return Object.entries(value).flatMap(([key, inner]) =>
    alterations(inner).map((altered) => Object.assign(structuredClone(value), { [key]: altered })),
  )
}

test.each(Object.keys(MESSAGES))('a change anywhere in a message of the kind %s is caught', (kind) => {
  const { make, check } = MESSAGES[kind]
  const wrong = (message) => wrongIn(new Tally(), 1, (tally) => check(tally, message))
  expect(wrong(structuredClone(make(10)))).toBe(0)
  expect(new Set([make(11), ...alterations(make(10))].map(wrong))).toEqual(new Set([1]))
})

test.each([7, 15, 23, 26, 37])('a packed trade with byte %d changed is caught', (byte) => {
  const trades = new PackedTrades(new Float64Array(TRADE_WIDTH))
  const wrong = () => wrongIn(new Tally(), 1, (tally) => trades.check(0, tally))
  trades.write(0, 10)
  expect(wrong()).toBe(0)
  new Uint8Array(trades.doubles.buffer)[byte] ^= 1
  expect(wrong()).toBe(1)
})
