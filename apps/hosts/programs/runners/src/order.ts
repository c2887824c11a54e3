import { f64, oneOf, struct, text } from '@ring/threads'

export const Order = struct({ symbol: text(8), side: oneOf('buy', 'sell'), price: f64, total: f64 })
