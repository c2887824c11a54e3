import { hostProcess } from '@ring/core/internal'

const VISIT_ONE = `
  const result = visit(new Event(index), base + index, index === last)
  index = (index + 1) | 0
  if (result !== undefined) {
    if (result === false) return result
    const isObject = typeof result === 'object' ? result !== null : typeof result === 'function'
    if (isObject && typeof result.then === 'function') return result
  }`

/**
 * On Bun, a statement that never runs, and that keeps the function which holds it from being inlined into its callers.
 *
 * Bun's engine, JavaScriptCore, inlines only five calls deep. If it inlines the loop and the calls that lead to it, the
 * callback is past that depth. Each event's view is then allocated, and the loop stays ten times slower. Whether that
 * happens depends on the order in which the functions get compiled. But the engine never inlines a function that has a
 * `switch` of more than 64 strings.
 */
function inliningBarrier(): string {
  if (!(hostProcess() as { versions?: { bun?: string } } | undefined)?.versions?.bun) return ''
  const cases = Array.from({ length: 65 }, (_, index) => `case 'a${index}': return ${index};`)
  return `if (span.count < 0) switch (visit) { ${cases.join(' ')} }`
}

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
        ${inliningBarrier()}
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
