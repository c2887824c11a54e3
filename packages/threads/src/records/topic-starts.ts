/** Sequences that share a period are close enough to be compared by their low 32 bits. */
const PERIOD = 2 ** 28

export function startsBytes(readers: number, maxTopics: number): number {
  return readers * (maxTopics + 1) * 8
}

/**
 * For each reader and topic, the sequence after which the reader wants that topic. Topic -1 stands for all.
 *
 * A thread's listeners share one reader, so a listener may start on a topic while earlier messages of that topic are
 * still ahead of the gate. A publisher that overwrites one of those looks here, and counts no loss.
 *
 * A start is two words: its period, and its low 32 bits. A start matters only while it is less than a ring ahead of
 * the message. The period stops an old start, whose low bits have come round again, from seeming to be ahead.
 */
export class TopicStarts {
  private readonly words: Int32Array

  constructor(
    buffer: SharedArrayBuffer,
    offset: number,
    readers: number,
    private readonly maxTopics: number,
  ) {
    this.words = new Int32Array(buffer, offset, startsBytes(readers, maxTopics) / 4)
  }

  /** Only the reader's own thread calls this, and before it first shows its interest in the topic. */
  set(reader: number, topic: number, start: number): void {
    const at = this.indexOf(reader, topic)
    // These pair with the loads in `isAfter`, which come in the other order. So a thread that sees the new period
    // sees the new low bits. With the old period, its answer is right for either the old start or the new.
    Atomics.store(this.words, at + 1, start | 0)
    Atomics.store(this.words, at, Math.floor(start / PERIOD))
  }

  /** Whether a sequence that has yet to pass the reader's gate is after the start. */
  isAfter(reader: number, topic: number, sequence: number): boolean {
    const at = this.indexOf(reader, topic)
    if (Atomics.load(this.words, at) < Math.floor(sequence / PERIOD)) return true
    return ((sequence - Atomics.load(this.words, at + 1)) | 0) > 0
  }

  private indexOf(reader: number, topic: number): number {
    return (reader * (this.maxTopics + 1) + topic + 1) * 2
  }
}
