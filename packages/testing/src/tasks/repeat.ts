import type { Run } from './run.js'

/**
 * Whether a second run of a plan went as the first did. If not, the first has left something behind, such as an entry
 * in a module's cache, and no later schedule starts where it did.
 */
export function repeats(first: Run, second: Run): boolean {
  return !second.story.failure && !second.diverged && courseOf(first) === courseOf(second)
}

/** All that a search learns from a run about which others there are. */
function courseOf({ steps, omitted }: Run): string {
  return JSON.stringify([steps, omitted.overlap, omitted.timed])
}
