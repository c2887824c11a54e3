const VISIT_ONE = `
  const result = visit(new Event(index), base + index, index === last)
  index = (index + 1) | 0
  if (result !== undefined) {
    if (result === false) return result
    const isObject = typeof result === 'object' ? result !== null : typeof result === 'function'
    if (isObject && typeof result.then === 'function') return result
  }`

/**
 * The source of a handle's own `SlotLoops`, over a constant `Event` that takes a slot's index.
 *
 * `visit` runs to the ring's end and then from its start, so that the inner loop has one counter and no mask.
 * The first event is visited before the loop, so that the engine makes its checks of the callback there and
 * not for each event. V8 does this by itself only if every branch of the callback has run; it halves the cost.
 * The step to the ring's start is also taken when nothing is left. V8 would otherwise compile the loop without it,
 * and throw that code away at the first batch that wraps.
 */
export function loopsSource(size: number): string {
  return `return {
    fill(fill, span) {
      const sequence = span.first
      return fill(new Event(sequence & ${size - 1}), sequence)
    },
    visit(visit, span, ends) {
      let index = span.first & ${size - 1}
      let start = index
      let end = (index + span.count) | 0
      let last = ends ? (end - 1) | 0 : -1
      let base = span.first - index
      try {
        if (index === end) return
        ${VISIT_ONE}
        for (;;) {
          const stop = end < ${size} ? end : ${size}
          while (index < stop) {${VISIT_ONE}}
          index = 0
          start = (start - stop) | 0
          end = (end - stop) | 0
          last = (last - stop) | 0
          base += stop
          if (end === 0) return
        }
      } finally {
        span.count = index - start
      }
    },
  }`
}
