import { checkInteger, checkObject, refuse } from '../arguments.js'
import { LAYOUT_VERSION, MAX_SIZE, layoutOf, type Dimensions } from './layout.js'

/** The options that fix a ring's shape. They are the same for every thread that uses the ring. */
export interface PlanOptions {
  /** The number of slots: a power of two from 1 to 2^24. */
  size: number
  /** `'multi'` allows several open producers at a time, and `'single'` only one. Default `'single'`. */
  producers?: 'single' | 'multi'
  /** The first event gets this sequence plus one. Set it to resume from a journal. Default -1. */
  initialSequence?: number
  /**
   * How many `publish` calls of one producer may wait for a slot. Further calls reject with `BACKLOG`. Default
   * 65,536.
   */
  maxPending?: number
  /** How many consumers may be open at a time, up to 4,096. Default 256. */
  maxConsumers?: number
  /** How many producers may be open at a time on a `'multi'` ring, up to 65,536. Default 256. */
  maxProducers?: number
}

/** Checked options with their defaults filled in, and the memory that they need. */
export interface Plan extends Readonly<Required<PlanOptions>> {
  /** How many counters the ring's `Memory` must hold. */
  readonly counters: number
  /** Threads may share counters only if their plans have the same version. */
  readonly version: number
}

const MAX_PENDING = 65536
const TABLE_SIZE = 256

function checkSize(size: number): number {
  if (!Number.isInteger(size) || size < 1 || size > MAX_SIZE || size & (size - 1)) {
    refuse('size', 'a power of two from 1 to 2^24', size, 'number')
  }
  return size
}

/** Checks a ring's options and works out the memory that it needs. */
export function planRing(options: PlanOptions): Plan {
  checkObject('options', options)
  const { size, producers = 'single', initialSequence = -1, maxPending = MAX_PENDING } = options
  const { maxConsumers = TABLE_SIZE, maxProducers = TABLE_SIZE } = options
  checkSize(size)
  if (producers !== 'single' && producers !== 'multi') {
    refuse('producers', '"single" or "multi"', producers, 'string')
  }
  checkInteger('initialSequence', initialSequence, -1, Number.MAX_SAFE_INTEGER)
  checkInteger('maxPending', maxPending, 0, Number.MAX_SAFE_INTEGER)
  checkInteger('maxConsumers', maxConsumers, 1, 4096)
  checkInteger('maxProducers', maxProducers, 1, 65536)
  const dimensions: Dimensions = {
    size,
    producers,
    maxConsumers,
    maxProducers: producers === 'multi' ? maxProducers : 1,
  }
  const counters = layoutOf(dimensions).length
  return { ...dimensions, initialSequence, maxPending, counters, version: LAYOUT_VERSION }
}
