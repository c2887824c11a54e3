import type { SlotLoops, Slots, Span } from '../port/slots.js'
import { isThenable } from '../promises.js'
import type { Fill } from './event-types.js'
import type { Visitor } from './types.js'

/** The loops for slots that bring none of their own. */
export class CommonLoops<T> implements SlotLoops<T> {
  constructor(
    private readonly slots: Slots<T>,
    private readonly mask: number,
  ) {}

  eventAt(sequence: number): T {
    return this.slots.at(sequence & this.mask)
  }

  fill(fill: Fill<T>, { first }: Readonly<Span>): unknown {
    return fill(this.eventAt(first), first)
  }

  visit(visit: Visitor<T>, span: Span, ends: boolean): unknown {
    const { first, count } = span
    const last = ends ? count - 1 : -1
    let done = 0
    try {
      while (done < count) {
        const result = visit(this.eventAt(first + done), first + done, done === last)
        done++
        if (result === false || isThenable(result)) return result
      }
    } finally {
      span.count = done
    }
  }
}
