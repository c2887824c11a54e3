/** What the whole run did, and what became of each event. */
export class Ledger {
  /** Events that a publish or a commit accepted, by scene. */
  accepted = {}
  /** Faults that were caused on purpose, by kind. */
  faults = {}
  /** Outcomes, counted once for each reader that an event was owed to. */
  handled = 0
  reported = 0
  /** Handled again by the replacement of a worker that died before its commit. */
  repeated = 0
  lost = 0
  /** Watched workers that were terminated in the midst of their work. */
  kills = 0
  /** Each broken promise, in words. */
  violations = []

  accept(scene, count) {
    this.accepted[scene] = (this.accepted[scene] ?? 0) + count
  }

  fault(kind, count = 1) {
    this.faults[kind] = (this.faults[kind] ?? 0) + count
  }

  kill(role) {
    this.kills++
    this.fault(`watched ${role}s terminated`)
  }

  demand(holds, violation) {
    if (!holds) this.violations.push(violation)
  }

  /** Enters what one reader did with the `owed` events that it had to handle or report. */
  settle(reader, owed, { handled, reported = 0, repeated = 0, deaths = 0 }) {
    this.handled += handled
    this.reported += reported
    this.repeated += repeated
    this.lost += Math.max(0, owed - handled - reported)
    this.demand(
      handled + reported === owed,
      `${reader} handled ${handled} and reported ${reported} of ${owed}`,
    )
    this.demand(repeated === 0 || deaths > 0, `${reader} repeated ${repeated} events, and no worker died`)
  }
}
