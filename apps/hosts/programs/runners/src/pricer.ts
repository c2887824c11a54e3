import { serve } from '@ring/threads'
import { Order } from './order.js'

await serve(
  Order,
  (order) => {
    if (order.price < 0) throw new RangeError(`${order.symbol} has a negative price`)
    order.total = order.price * 2
  },
  { mutable: true },
)
