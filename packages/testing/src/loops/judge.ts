import { promiseHooks } from 'node:v8'
import { functionsOnStack } from '../report/site.js'
import { Inspector, sameSnapshot } from './snapshot.js'

/** A snapshot takes milliseconds. So a loop is judged the first times that it is met, and then ever more seldom. */
const ALWAYS_JUDGED = 16

/** The test of whether one run of a loop is *steady*: it begins each round in the same state. */
export interface Trial {
  /** `undefined` until `nextRound` has told. */
  steady: boolean | undefined
  /** Comes at the same call, one round later. */
  nextRound(): void
  /** Ends a trial that is no longer needed. */
  drop(): void
}

/** What a judge must know of the explorer that uses it. */
export interface Setting {
  /** The object to list for `value`: itself, what it stands for, or none if it is no part of a loop's state. */
  contentOf(value: object): object | undefined
  /** Counts what a loop can change outside its variables, such as plain writes to shared memory. */
  effects(): number
  /** Whether the code that is running belongs to the schedule, and not to the test runner. */
  inSchedule(): boolean
}

/**
 * Tells a true spin from a loop that only looks like one. The rounds of a steady loop are all alike, so leaving some
 * out hides nothing. A loop that counts its attempts may act differently in any round.
 */
export class LoopJudge {
  private readonly inspector: Inspector
  private readonly loops = new Map<string, { met: number; steady: boolean }>()

  constructor(private readonly setting: Setting) {
    this.inspector = new Inspector(setting.contentOf)
  }

  /** Starts a trial of the loop that is on the stack. `path` is its `callPath()`. */
  begin(path: string): Trial {
    const loop = this.loops.get(path) ?? { met: 0, steady: true }
    this.loops.set(path, loop)
    const met = ++loop.met
    const due = met <= ALWAYS_JUDGED || (met & (met - 1)) === 0
    let before = loop.steady && due ? this.inspector.snapshot() : undefined
    if (!before) return { steady: (loop.steady &&= !due), nextRound() {}, drop() {} }

    const effects = this.setting.effects()
    const visible = functionsOnStack()
    // An async function that takes part in the loop but was suspended at the snapshot may hold the counter.
    let unseen = false
    let retried = false
    const drop = promiseHooks.onInit(() => {
      if (!this.setting.inSchedule()) return
      const outermost = functionsOnStack().at(-1)
      if (outermost && !visible.includes(outermost)) unseen = true
    }) as () => void
    const trial: Trial = {
      steady: undefined,
      drop,
      nextRound: () => {
        const after = unseen || effects !== this.setting.effects() ? undefined : this.inspector.snapshot()
        const same = after !== undefined && sameSnapshot(before!, after)
        before = after
        // The optimizer may have dropped a variable between the two, so the next two rounds are compared.
        if (same === undefined && !retried) return void (retried = true)
        drop()
        trial.steady = loop.steady = same ?? false
      },
    }
    return trial
  }

  close(): void {
    this.inspector.close()
  }
}
