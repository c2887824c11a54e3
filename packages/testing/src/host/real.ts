import timers from 'node:timers'

// Taken as this package loads, so that neither its own virtual time nor a test runner's can stop a search.
const { setImmediate, setTimeout } = timers
const { uptime } = process

/** Real milliseconds since the process began. All its threads agree on them. */
export function realNow(): number {
  return uptime() * 1000
}

let starting = false

/** Whether the timer that Node is making is one of the checker's own. For async hooks. */
export function isOwnTimer(): boolean {
  return starting
}

function after(start: (resolve: () => void) => void): Promise<void> {
  return new Promise((resolve) => {
    starting = true
    start(resolve)
    starting = false
  })
}

/** Resolves in the next turn of the real event loop, by when every microtask has run. */
export function realTurn(): Promise<void> {
  return after(setImmediate)
}

export function realSleep(ms: number): Promise<void> {
  return after((resolve) => setTimeout(resolve, ms))
}
