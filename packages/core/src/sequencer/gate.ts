import { RingError } from '../errors.js'
import {
  ACCEPTED,
  AFTER_BATCH,
  ALERT,
  BLAMED,
  BYPASSED,
  DETACHED,
  GATING,
  HOLDS,
  IDENTITY,
  JOINS,
  LEAVE,
  MAX_SIZE,
  NAME,
  WAKE,
  pack,
  unpack,
} from './layout.js'
import type { Sequencer } from './sequencer.js'
import { storeAndWake } from './watch.js'

/** One consumer's entry in the table of gates, as the thread that moves it sees it. */
export class Gate {
  /** The highest sequence that the consumer has finished with. */
  sequence: number
  /** The entries that it follows. With none, it follows the producers. */
  upstream: number[]
  readonly identity: number

  /**
   * Takes over the entry whose first counter is `at`. The entry must be gating: producers then cannot get more
   * than a lap ahead of it, so the cursor is near enough to unpack its position.
   */
  constructor(
    readonly sequencer: Sequencer,
    readonly at: number,
  ) {
    this.upstream = sequencer.gates.upstreamOf(at)
    this.identity = sequencer.memory.load(at + IDENTITY)
    this.sequence = unpack(sequencer.memory.load(at), sequencer.cursor())
  }

  /** Whether the consumer is still open, on whichever thread has it. */
  get isOpen(): boolean {
    return this.sequencer.memory.load(this.at + IDENTITY) === this.identity
  }

  /** Commits up to `sequence`. */
  move(sequence: number): void {
    this.sequence = sequence
    // Pairs with the loads in `Gates.minimum` and `Reader.refresh`. A producer that sees this may overwrite
    // the slots, and a follower that sees it also sees what this consumer wrote to them.
    storeAndWake(this.sequencer.memory, this.at, pack(sequence, GATING), this.at + WAKE)
  }

  /** Stops gating. Followers drain to here or, if it was detached, go on to follow what it followed. */
  leave(): void {
    const { sequencer, at } = this
    const { memory } = sequencer
    const bypass = memory.load(at + ALERT) === DETACHED
    memory.store(at + IDENTITY, 0)
    // Pairs with the same loads as `move`.
    storeAndWake(memory, at, pack(this.sequence, bypass ? BYPASSED : 0), at + WAKE)
    // A follower may be parked on another of its upstreams. It need not hear of one that has drained a closed ring.
    if (memory.load(at + HOLDS) > 1 && !(sequencer.closed && this.sequence === sequencer.cursor()))
      sequencer.notify()
    sequencer.gates.vacate(at, sequencer.owner)
  }

  /** Fails the ring. If this is its first failure, records that this consumer caused it. */
  failRing(cause: unknown): void {
    const { memory } = this.sequencer
    memory.saveCause(cause)
    // Pairs with the load in `ConsumerControl.blamed`, which comes after a load that saw STATE failing.
    if (Object.is(memory.loadCause(), cause)) memory.store(this.at + BLAMED, 1)
    this.sequencer.fail(cause)
  }

  /** Accepts any request to leave, and says whether the consumer must read no more. Call it only where it can stop. */
  takeStopOrder(): boolean {
    const { memory } = this.sequencer
    const request = memory.load(this.at + LEAVE)
    if (request & AFTER_BATCH) this.acceptLeave(request)
    return memory.load(this.at + ALERT) !== 0
  }

  /**
   * Accepts the request that was read from LEAVE, and turns it into the order DETACHED. Gives `false` if the
   * request has changed since. The supervisor withdraws a request by an exchange on the same counter, so
   * exactly one of the two succeeds, and both know which.
   */
  acceptLeave(request: number): boolean {
    const { sequencer, at } = this
    const { memory } = sequencer
    // Pairs with the loads of LEAVE in `ConsumerControl` and `KeyedReader`.
    if (memory.compareExchange(at + LEAVE, request, request | ACCEPTED) !== request) return false
    // Pairs with the load in `leave`.
    if (memory.compareExchange(at + ALERT, 0, DETACHED) === 0) sequencer.notify()
    return true
  }

  /**
   * Stops following a consumer that was detached, and follows the ones that it followed.
   *
   * This thread may be terminated between any two steps, and another may then take the consumer over and read
   * its upstreams. So at every step they include all that the consumer must wait for, with a hold on each: the new
   * ones are added before the detached one is taken out.
   */
  bypass(detached: number): void {
    const { gates, memory } = this.sequencer
    const upstream = [...new Set([...this.upstream, ...gates.upstreamOf(detached)])]
    for (const added of upstream.slice(this.upstream.length)) memory.add(added + HOLDS, 1)
    gates.setUpstream(this.at, upstream)
    this.upstream = upstream.filter((at) => at !== detached)
    gates.setUpstream(this.at, this.upstream)
    gates.dropHold(detached)
  }
}

/** Adds a gate at the cursor, or where the slowest of `after` is. Until its position is final, it has `joiningFlag`. */
export function join(sequencer: Sequencer, name: string, after: readonly Gate[], joiningFlag = 0): Gate {
  const { gates, memory } = sequencer
  const upstream: number[] = []
  let at
  try {
    for (const gate of new Set(after)) {
      if (!gates.hold(gate.at, gate.identity)) throw upstreamClosed()
      upstream.push(gate.at)
    }
    at = gates.allocate(sequencer.owner, upstream)
  } catch (error) {
    for (const held of upstream) gates.dropHold(held)
    throw error
  }
  const units = name.split('').map((unit) => unit.charCodeAt(0))
  gates.writeList(at + NAME, units)
  memory.store(at + ALERT, 0)
  memory.store(at + LEAVE, 0)
  memory.store(at + IDENTITY, sequencer.nextSerial())

  // A producer counts its room once and then uses it without looking at the gates again. Room that it counted
  // before this gate was visible ends at most a lap after the cursor of that moment. So the first round makes
  // the gate visible, and the second reads the cursor again and starts there, where such room cannot reach.
  // If this thread was stopped for so long that the first position wrapped round, producers may have taken it
  // for one ahead of them and ignored it. Then the second round counts as a first.
  for (let shown = -Infinity; ;) {
    const cursor = sequencer.cursor()
    const positions = upstream.map((other) => memory.load(other))
    if (positions.some((position) => !(position & GATING))) {
      // An upstream closed before this gate held the ring, so the slots after it may have been overwritten.
      new Gate(sequencer, at).leave()
      throw upstreamClosed()
    }
    const start = Math.min(cursor, ...positions.map((position) => unpack(position, cursor)))
    const final = cursor - shown <= 2 * MAX_SIZE
    // Pairs with the load of each gate in `Gates.minimum`.
    storeAndWake(memory, at, pack(start, final ? GATING : GATING | joiningFlag), at + WAKE)
    if (final) return new Gate(sequencer, at)
    // Pairs with the load of JOINS in `Gates.minimum`.
    memory.add(JOINS, 1)
    shown = start
  }
}

function upstreamClosed(): RingError {
  return new RingError('CLOSED', 'A consumer cannot start after one that is closed')
}
