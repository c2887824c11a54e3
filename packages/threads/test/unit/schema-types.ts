// Compiled, not run, by schema-types.test.ts.
import {
  array,
  bool,
  bytes,
  f64,
  i32,
  i64,
  oneOf,
  struct,
  text,
  type Infer,
  type Struct,
} from '../../src/schema/index.js'

type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false
type Holds<T extends true> = T

const Leg = struct({ price: f64, sizes: array(f64, 2) })
export const Order = struct({
  id: i64,
  side: oneOf('buy', 'sell'),
  live: bool,
  raw: bytes(4),
  tags: array(text(4), 2),
  at: struct({ x: f64 }),
  legs: array(Leg, 2),
})
type Order = Infer<typeof Order>
type Copy = ReturnType<Order['toJSON']>

declare function eventOf<T>(schema: Struct<T>): T
const order = eventOf(Order)
order.at = { x: 1 }
order.tags = ['a', 'b']
order.legs[0] = eventOf(Leg)
order.raw = Uint8Array.of(1)
export const anySchema: Struct = Order

export type Checks = [
  Holds<Same<typeof order, Order>>,
  Holds<Same<Order['id'], bigint>>,
  Holds<Same<Order['side'], 'buy' | 'sell'>>,
  Holds<Same<Order['live'], boolean>>,
  Holds<Same<Order['tags'][0], string>>,
  Holds<Same<Order['legs'][0]['sizes'], Float64Array>>,
  Holds<Same<Copy['legs'], { price: number; sizes: number[] }[]>>,
  Holds<Same<Copy['tags'], string[]>>,
  Holds<Same<typeof f64 extends Struct ? true : false, false>>,
]

// Schemas whose fields read alike give one type of event, whatever the fields' widths.
export const alike: Struct<{ x: number; toJSON(): { x: number } }> = struct({ x: f64 })
export const narrower: Infer<typeof Leg> = eventOf(struct({ price: i32, sizes: array(f64, 9), more: bool }))
export const record: Record<string, unknown> = order

export const trade = eventOf(struct({ price: f64, side: oneOf('buy', 'sell'), symbol: text(8) }))
