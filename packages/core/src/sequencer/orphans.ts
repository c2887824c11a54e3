/*
 * What becomes of the producers of a multi-producer ring whose thread has ended. Such a producer is an orphan until
 * the claim that it left open, if any, is voided and its entry is free. `claim-record.ts` has the records read here.
 *
 * The record of an orphan without a tag only says what it tried to claim. If that sequence is claimed and not
 * published, the orphan has it unless a rival does: another producer whose record shows the same sequence.
 *
 *   - A rival with a tag certainly has it.
 *   - A living rival without a tag may be about to lose, so the orphan stays undecided, and the rival's record is
 *     flagged. If the rival won, it will publish. If it lost, it sees the flag and settles the orphan itself.
 *   - If all the rivals are orphans too, it does not matter which won, so long as their claims were of one length.
 *
 * No step here waits for another thread or for a timeout, and a thread that ends in the midst leaves work that the
 * release of its own holdings does again.
 */
import { contest, readRecord, recordOf, setReservation, type Claimed } from './claim-record.js'
import { FIRST, FLOOR, MARKED, ORPHANED, OVERLAPS, UNRECORDED, distance, tagOf } from './layout.js'
import type { MultiSequencer } from './multi.js'
import { Watch } from './watch.js'

/** What an orphan left open: these sequences, or nothing, or a claim that cannot be told from another's. */
type Verdict = Claimed | 'nothing' | 'undecided' | 'unknowable'

/** Frees the entry of every orphan that can be decided now, and voids its open claim. */
export function settleOrphans(sequencer: MultiSequencer): void {
  const { memory, owner } = sequencer
  for (const entry of sequencer.producerEntries()) {
    // Taking the entry over keeps two threads from voiding one claim. It is judged before that, so that it stays an
    // orphan for as long as a rival may come to settle it, and again after, as the first answer may be out of date.
    if (memory.load(entry) !== ORPHANED || judge(sequencer, entry) === 'undecided') continue
    if (memory.compareExchange(entry, ORPHANED, owner) !== ORPHANED) continue
    const verdict = judge(sequencer, entry)
    if (verdict === 'undecided') {
      // Meanwhile other threads have taken this entry for a living producer's, and may have left any orphan to it.
      memory.store(entry, ORPHANED)
      return settleOrphans(sequencer)
    }
    free(sequencer, entry, verdict)
  }
}

/** Fails a bus on which a thread that has ended may have left open a claim of which there is no record. */
export function failIfUnrecorded(sequencer: MultiSequencer): void {
  if (sequencer.memory.load(UNRECORDED) && sequencer.openClaim() !== undefined) failUnknowable(sequencer)
}

function free(sequencer: MultiSequencer, entry: number, verdict: Exclude<Verdict, 'undecided'>): void {
  const { memory } = sequencer
  if (verdict === 'unknowable') failUnknowable(sequencer)
  else if (verdict !== 'nothing') voidClaim(sequencer, verdict)
  memory.store(recordOf(sequencer, entry) + OVERLAPS, 0)
  memory.store(recordOf(sequencer, entry) + FIRST, 0)
  setReservation(sequencer, entry, 0)
  // Pairs with the exchange in `Sequencer.addProducer`.
  memory.store(entry, 0)
}

function voidClaim(sequencer: MultiSequencer, { first, last }: Claimed): void {
  if (!sequencer.canVoid) {
    const what = `A thread ended with the claim at sequence ${first} open`
    return sequencer.fail(new Error(`${what}, and a bare sequencer's readers cannot skip it`))
  }
  // The producer may have ended before it raised FLOOR past the marks that these will replace.
  const floor = sequencer.memory.load(FLOOR)
  sequencer.raiseFloor(floor, sequencer.scan(floor, first, new Watch()), first)
  sequencer.markVoid(first, last - first + 1)
}

function failUnknowable(sequencer: MultiSequencer): void {
  const what = `A thread has ended, and the claim at sequence ${sequencer.openClaim()} is open`
  sequencer.fail(new Error(`${what}. It may be that thread's, and cannot be voided safely`))
}

/** The reads go in this order: the cursor, the records, the marks. A claim that is open at the last was at the second. */
function judge(sequencer: MultiSequencer, entry: number): Verdict {
  const { memory } = sequencer
  if (sequencer.failed) return 'nothing'
  const cursor = sequencer.cursor()
  const { position } = sequencer
  const claimed = readRecord(sequencer, entry, position)
  if (memory.load(recordOf(sequencer, entry) + OVERLAPS)) {
    // Its earlier claims are not on record, so any open claim before the end of its last may be one of them.
    const latest = claimed ? Math.max(claimed.first - 1, claimed.last) : cursor
    return (sequencer.openClaim() ?? Infinity) <= latest ? 'unknowable' : 'nothing'
  }
  if (!claimed || claimed.first > cursor) return 'nothing'
  if (tagOf(entry) !== 0) {
    const first = firstUnpublished(sequencer, claimed)
    return first === undefined ? 'nothing' : { first, last: claimed.last }
  }

  const { first, last } = claimed
  const rivals = sequencer.producerEntries().flatMap((other) => {
    const theirs = other === entry ? undefined : readRecord(sequencer, other, position)
    if (!theirs || first < theirs.first || first > (tagOf(other) ? theirs.last : theirs.first)) return []
    return [{ entry: other, last: theirs.last, orphan: memory.load(other) === ORPHANED }]
  })
  if (firstUnpublished(sequencer, { first, last: first }) === undefined) return 'nothing'
  if (rivals.some((rival) => tagOf(rival.entry) !== 0)) return 'nothing'
  const living = rivals.find((rival) => !rival.orphan)
  if (living) return contest(sequencer, living.entry, first) ? 'undecided' : judge(sequencer, entry)
  if (memory.load(UNRECORDED) || rivals.some((rival) => rival.last !== last)) return 'unknowable'
  // Of several orphans, the first voids the claim, and the others then find it published.
  return rivals.some((rival) => rival.entry < entry) ? 'undecided' : claimed
}

/** The start of the first claim among these sequences that is not published. `first` must be the start of a claim. */
function firstUnpublished(sequencer: MultiSequencer, claimed: Claimed): number | undefined {
  const { memory, size } = sequencer
  const open = sequencer.openClaim()
  if (open === undefined) return undefined
  for (let sequence = Math.max(claimed.first, open); sequence <= claimed.last;) {
    const mark = memory.load(sequencer.markOf(sequence))
    // The cursor cannot get a lap past an open claim. If it has, the mark may be of a later lap, so this starts again.
    if (sequencer.cursor() - sequence >= size) return firstUnpublished(sequencer, claimed)
    const length = mark & MARKED ? distance(mark, sequence - 1) : 0
    if (length <= 0 || length > size) return sequence
    sequence += length
  }
  return undefined
}
