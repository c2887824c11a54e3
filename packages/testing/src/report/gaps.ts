/* The sentences of a report's `gaps` that are used in more than one place. */

export function cutLoop(where: string): string {
  return (
    `The loop at ${where || 'an unknown line'} was cut short, and its rounds may differ: ` +
    'its variables change, or could not all be read.'
  )
}

/** `who` is a thread or a task, with its name. */
export function unfiredTimeout(who: string): string {
  return `A timeout or timer of ${who} was never fired while other work could go on. Set earlyTimeouts: true.`
}

export function limitedTimeout(who: string): string {
  return `A timeout or timer of ${who} repeats, and only its first rounds were fired early.`
}

export function limitedDelay(who: string): string {
  return `The clock is read many times by ${who}, and a delay was tried only at the first readings.`
}

export function spentBudget(schedules: number, inTrial: boolean): string {
  return `The budget ran out ${inTrial ? 'during the trial, ' : ''}after ${schedules} schedules.`
}

export function randomDraw(where: string): string {
  return (
    `The code draws a random number at ${where || 'an unknown line'}, and only one sequence of random numbers was tried. ` +
    'Give it fixed values, and run a search for each that matters.'
  )
}

export const SHARE_IT = 'Make it a SharedArrayBuffer in setup, and return it in the state.'
export const MODULE_BUFFER = 'a buffer that a module made'

export function writtenCopy(name: string): string {
  return `A thread writes to ${name}, of which each has its own copy. ${SHARE_IT}`
}

export const LEFT_OVER =
  'A timer or a loop was still going when everything had returned, and was not run to its end.'

export const STILL_CLOCK =
  'The code reads a clock, which stood still during other work, and a trial could not show that a delay is harmless. ' +
  'Set earlyTimeouts: true.'

export const TIMER_ORDER =
  'Timers fired only in the order of their due times and after spawned tasks had started, and a trial could not ' +
  'show that another order is harmless. Set earlyTimeouts: true.'

export const LONG_SPIN = 'A busy loop that the checker took to be endless ended by itself. Raise spinLimit.'

export const UNREPEATABLE =
  "Work outside the checker's control changed the steps, so some schedules could not be run."

export const KEPT_STATE =
  'The first schedule went another way when it was run again, so the code keeps state between schedules or is not ' +
  'deterministic. Create all mutable state inside the function given to explore.'
