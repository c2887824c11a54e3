/** Runs the part of a workload that is measured. */
export type Timed = (part: () => unknown) => Promise<void>

/** Work on `count` of something. It throws if a result is wrong. */
export interface Workload {
  /** What there are many of, and what is done with them. */
  readonly name: string
  /** The smaller count. It is also run at ten times this. */
  readonly count: number
  /** Gives how many steps the measured part took. A step should cost the same at any count. */
  run(count: number, timed: Timed): Promise<number>
}

export function times<T>(count: number, make: (index: number) => T): T[] {
  return Array.from({ length: count }, (_, index) => make(index))
}

export function turn(): Promise<void> {
  return new Promise((resolve) => setImmediate(resolve))
}

export function nothing(): void {}
