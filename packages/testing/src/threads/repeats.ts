/**
 * Tells a shared buffer that a thread makes for itself from one that a module makes on first use, and may mean for
 * all threads. A schedule in which some code first makes a buffer and writes to it is run twice. If that code makes
 * no buffer the second time, it has kept the first.
 */
export class Repeats {
  private readonly tried = new Set<string>()
  private expected: string[] = []

  /** Whether the last schedule is to be run again. */
  get due(): boolean {
    return this.expected.length > 0
  }

  /** Takes in the places in the code that made a buffer in a schedule. */
  afterSchedule(makers: string[]): void {
    this.expected = makers.filter((maker) => !this.tried.has(maker))
    for (const maker of this.expected) this.tried.add(maker)
  }

  /** The same for a repeat. Returns whether a buffer was kept. */
  afterRepeat(makers: string[]): boolean {
    return this.expected.splice(0).some((maker) => !makers.includes(maker))
  }
}
