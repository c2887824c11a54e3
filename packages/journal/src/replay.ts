/*
 * A replay publishes the stored events to a ring of its own, and runs the handler on that ring. So every form of
 * handler, each hook and each verdict works just as it does in a graph.
 */
import { processEvents, RingError, type Handler, type Producer } from '@ring/core'
import { openRing, planRing } from '@ring/core/adapter'
import type { StoredEvent } from './codec/decoder.js'
import { MAX_RUN, type FrameDecoder } from './codec/frame-decoder.js'
import type { Frame } from './files/segment-reader.js'

const RING_SIZE = 4 * MAX_RUN
/**
 * A slot keeps its event alive until it is reused, so large events would pile up. The slots are emptied whenever one
 * lap of the ring has taken in more than this many bytes.
 */
const MAX_HELD_BYTES = 1 << 24

/** Gives `handler` the events from `from` on. If the frames throw, it first gets all the events before that. */
export async function replayFrames(
  frames: AsyncIterable<Frame>,
  decoder: FrameDecoder,
  from: number,
  handler: Handler<StoredEvent>,
): Promise<void> {
  const slots = new Array<StoredEvent | undefined>(RING_SIZE).fill(undefined)
  // Only a multi-producer ring can void a sequence.
  const plan = planRing({ size: RING_SIZE, producers: 'multi', initialSequence: from - 1, maxProducers: 1 })
  const ring = openRing(plan, { slots: { at: (index) => slots[index]! } })
  let badEvent: number | undefined
  const handled = processEvents(ring.consumer({ mutable: true }), handler, {
    // This is asked only if the handler has no policy of its own.
    onError(_error, { phase, sequence }) {
      if (phase === 'event') badEvent = sequence
      return 'halt'
    },
  })
  const published = publishFrames(frames, decoder, from, ring.producer(), slots).finally(() => ring.close())
  const [handling, publishing] = await Promise.allSettled([handled, published])
  // A handler that halts fails the ring, and so the publishing too. The handler's error is the one that says why.
  if (handling.status === 'rejected')
    throw badEvent === undefined ? handling.reason : stoppedAt(badEvent, handling.reason as RingError)
  if (publishing.status === 'rejected') throw publishing.reason
}

/** A stored event that a handler cannot take stops every restart, so the error must say where it is and what to do. */
function stoppedAt(sequence: number, { message, cause }: RingError): RingError {
  const remedy =
    "Fix the handler, or give it an onError that skips the event: a graph's policy does not apply here"
  return new RingError('FAILED', `The replay stopped at sequence ${sequence}. ${message}. ${remedy}`, {
    cause,
  })
}

async function publishFrames(
  frames: AsyncIterable<Frame>,
  decoder: FrameDecoder,
  from: number,
  producer: Producer<StoredEvent>,
  slots: (StoredEvent | undefined)[],
): Promise<void> {
  /** The frames since the ring last went all the way round: how many sequences and bytes they had. */
  let lap = { sequences: 0, bytes: 0 }
  for await (const frame of frames) {
    if (lap.bytes > MAX_HELD_BYTES) {
      await producer.ring.flush()
      slots.fill(undefined)
    }
    if (lap.bytes > MAX_HELD_BYTES || lap.sequences >= RING_SIZE) lap = { sequences: 0, bytes: 0 }
    lap.sequences += frame.count
    lap.bytes += frame.body.length

    for (const { first, count, events } of decoder.decode(frame, from)) {
      const claim = producer.tryWait(count) ?? (await producer.wait(count))
      const slot = first % RING_SIZE
      for (let i = 0; i < count; i++) slots[(slot + i) & (RING_SIZE - 1)] = events?.[i]
      claim.commit(events ? count : 0)
    }
  }
}
