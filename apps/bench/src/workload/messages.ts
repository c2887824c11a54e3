import { checkLine, lineOf } from './line.js'
import { messageOf } from './log-lines.js'
import { longTextOf } from './long-text.js'
import { checkOrder, orderOf } from './order.js'
import type { Tally } from './tally.js'
import { checkTrade, tradeOf } from './trade.js'

/** One kind of message: how to make number `id`, and how to count one that has arrived. */
export interface Messages {
  make(id: number): unknown
  check(tally: Tally, message: unknown): void
}

function texts(make: (id: number) => string): Messages {
  return {
    make,
    check(tally, text) {
      if (text !== make(tally.next++)) tally.wrong++
    },
  }
}

export type MessageKind = 'record' | 'lines' | 'log-lines' | 'objects' | 'long-text'

/** What the bus and `postMessage` both carry. */
export const MESSAGES: Record<MessageKind, Messages> = {
  record: { make: tradeOf, check: checkTrade },
  lines: { make: lineOf, check: checkLine },
  'log-lines': texts(messageOf),
  objects: { make: orderOf, check: checkOrder },
  'long-text': texts(longTextOf),
}
