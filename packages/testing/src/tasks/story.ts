import { columns } from '../report/columns.js'
import { describeThrown, headlineOf, type InterleavingKind } from '../report/error.js'
import { callPath, deepError, framesOf, whereabouts } from '../report/site.js'

export interface Failure {
  kind: InterleavingKind
  summary: string
  cause?: unknown
}

/** A line of the trace. Reading the stack of `origin` is slow, so that is left until the trace is shown. */
interface Line {
  task?: number
  text: string
  origin?: Error
}

/** What happened in one schedule of async code: its trace, and its failure if it has one. */
export class Story {
  failure: Failure | undefined
  private readonly lines: Line[] = []
  /** One for each call path, so that a long loop has few stacks to read. */
  private readonly origins = new Map<string, Error>()
  /** For each thrown value, the first task that threw it. Those that await that task only pass it on. */
  private readonly throwers = new Map<unknown, { task: number; line: Line }>()

  /** Source lines are collected only if `traced`, because that is too slow for a search. */
  constructor(
    readonly traced: boolean,
    private readonly names: () => string[],
  ) {}

  get trace(): string {
    const origins = new Set(this.lines.map(({ origin }) => origin))
    const places = new Map([...origins].map((origin) => [origin, origin && whereabouts(framesOf(origin))]))
    const rows = this.lines.map(({ task, text, origin }) => ({
      column: task,
      text,
      where: places.get(origin),
    }))
    return columns('task', this.names(), rows)
  }

  /** In a traced schedule, an error that holds the present stack, if code under test is on it. */
  origin(): Error | undefined {
    if (!this.traced) return undefined
    const path = callPath()
    if (path === '') return undefined
    if (!this.origins.has(path)) this.origins.set(path, deepError())
    return this.origins.get(path)
  }

  note(task: number, text: string, origin: Error | undefined): void {
    this.lines.push({ task, text, origin })
  }

  noteClock(ms: number): void {
    if (this.lines.at(-1)?.task === undefined) this.lines.pop()
    this.lines.push({ text: `the clock reaches ${ms} ms` })
  }

  noteThrow(task: number, thrown: unknown): { task: number; line: Line } {
    let thrower = this.throwers.get(thrown)
    if (thrower) return thrower
    const line = {
      task,
      text: `throws ${thrown instanceof Error ? thrown.name : headlineOf(thrown)}`,
      origin: thrown instanceof Error ? thrown : undefined,
    }
    this.lines.push(line)
    this.throwers.set(thrown, (thrower = { task, line }))
    return thrower
  }

  /** Fails the schedule for an error that nothing caught, unless it has already failed for one. */
  threw(task: number, cause: unknown, floating = false): void {
    if (this.failure?.kind === 'assertion') return
    const thrower = this.noteThrow(task, cause)
    thrower.line.text = `>> ${thrower.line.text}`
    const verb = floating ? 'left a rejection unhandled:' : 'threw'
    const summary = `task ${this.names()[thrower.task]} ${verb} ${describeThrown(cause)}`
    this.failure = { kind: 'assertion', summary, cause }
  }

  /** Fails the schedule because the tasks in `left` cannot finish. Each comes with where it waits. */
  stuck(kind: InterleavingKind, headline: string, left: [task: number, origin: Error | undefined][]): void {
    for (const [task, origin] of left) this.note(task, '>> never finishes', origin)
    const names = this.names()
    this.failure = {
      kind,
      summary: `${headline}\n  Unfinished: ${left.map(([task]) => names[task]).join(', ')}`,
    }
  }
}
