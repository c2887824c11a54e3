import { onlyKeys, show } from '../arguments.js'

/** The default export of a scenario module. Each member may be async. */
export interface Scenario<State = undefined> {
  /**
   * Creates new state for each schedule. Each thread gets a structured clone of it, so only shared buffers are
   * shared.
   */
  setup?(): State | Promise<State>
  /** The code of each thread, by name. What it returns is cloned and given to `check`. */
  threads: Record<string, (state: State) => unknown>
  /**
   * The names of threads that the search may kill at any step. A thread that is killed before it returns has no
   * result.
   */
  kill?: readonly string[]
  /** Runs as an extra thread after each kill. Put here the code that cleans up after a dead worker. */
  onKilled?(state: State, name: string): unknown
  /** Runs when every thread has finished, and fails the schedule by throwing. */
  check?(state: State, results: Record<string, unknown>): unknown
}

export const MOST_THREADS = 16

/** The names of all that run as threads: the scenario's own, and then an `onKilled` for each that may be killed. */
export function seatsOf({ threads, kill = [], onKilled }: Scenario<unknown>): string[] {
  return [...Object.keys(threads), ...(onKilled ? kill.map((name) => `onKilled(${name})`) : [])]
}

export async function loadScenario(url: string): Promise<Scenario<unknown>> {
  let module: { default?: Scenario<unknown> }
  try {
    module = await import(url)
  } catch (cause) {
    const reason = cause instanceof Error ? cause.message : show(cause)
    const untyped = (cause as NodeJS.ErrnoException | undefined)?.code === 'ERR_UNKNOWN_FILE_EXTENSION'
    const remedy = untyped ? '. Compile it, load it from a .js module, or use Node 22.18 or later.' : ''
    throw new TypeError(
      `The scenario ${url} must be a module that Node can import, but: ${reason}${remedy}`,
      {
        cause,
      },
    )
  }
  onlyKeys(`The default export of ${url}`, module.default, ['setup', 'threads', 'kill', 'onKilled', 'check'])
  const scenario = module.default!
  const { threads } = scenario
  if (typeof threads !== 'object' || threads === null) {
    throw new TypeError(`threads in ${url} must be an object of functions, but is ${show(threads)}.`)
  }
  const count = Object.keys(threads).length
  if (count < 1 || count > MOST_THREADS) {
    throw new RangeError(`A scenario must have 1 to ${MOST_THREADS} threads, but ${url} has ${count}.`)
  }
  const members: [string, unknown][] = Object.entries(threads).map(([name, run]) => [`threads.${name}`, run])
  for (const name of ['setup', 'onKilled', 'check'] as const) {
    if (scenario[name] !== undefined) members.push([name, scenario[name]])
  }
  for (const [name, member] of members) {
    if (typeof member !== 'function') {
      throw new TypeError(`${name} in ${url} must be a function, but is ${show(member)}.`)
    }
  }
  checkKill(scenario, url)
  return scenario
}

function checkKill(scenario: Scenario<unknown>, url: string): void {
  const { kill = [], threads, onKilled } = scenario
  if (!Array.isArray(kill)) {
    throw new TypeError(`kill in ${url} must be an array of thread names, but is ${show(kill)}.`)
  }
  const names = Object.keys(threads)
  for (const [index, name] of kill.entries()) {
    if (!names.includes(name)) {
      throw new RangeError(
        `kill in ${url} has ${show(name)}, which is not a thread. Use any of ${names.join(', ')}.`,
      )
    }
    if (kill.indexOf(name) < index) throw new RangeError(`kill in ${url} has ${show(name)} twice.`)
  }
  if (onKilled && !scenario.kill) {
    throw new TypeError(`onKilled in ${url} would never run. List the threads that may be killed in kill.`)
  }
  const count = seatsOf(scenario).length
  if (count > MOST_THREADS) {
    throw new RangeError(
      `A scenario can have ${MOST_THREADS} threads, counting an onKilled for each name in kill, but ${url} has ${count}.`,
    )
  }
}
