import type { WaitSettings } from '@ring/core/adapter'
import {
  BroadcastHoldings,
  checkInteger,
  openIndexedBroadcast,
  planBroadcast,
  type Broadcast,
  type BroadcastOptions,
  type BroadcastPlan,
  type Holdings,
  refuse,
} from '@ring/core/internal'
import { releaseAtEnd } from '../ending/release-at-end.js'
import { Region, mismatch, otherVersion, type Ticket } from '../memory/region.js'
import { WASM_FROM_SIZE } from '../memory/wasm.js'
import { checkPlan } from '../ring/plan.js'
import { RecordEraser } from './eraser.js'
import { MAX_TOPICS, RECORDS_VERSION, SLOT_BYTES, layoutOf, type Dimensions } from './layout.js'
import type { Dictionary } from './name-table.js'
import { RecordStore, type RecordCodec } from './store.js'
import { RecordTopicIndex } from './topic-index.js'

/** What every thread that shares records must agree on. */
export interface RecordsOptions extends BroadcastOptions {
  /**
   * The room for messages, in bytes: a power of two from 64 to 2^29. One message may take up to a quarter of it.
   * Default 1 MiB.
   */
  bytes?: number
  /** How many different topics may be used over the bus's whole life, up to 32,768. Default 1,024. */
  maxTopics?: number
}

/** How one thread uses shared records. */
export interface RecordsPorts extends WaitSettings {
  /** Names the codec, so that a thread with another is refused. */
  format: string
  /**
   * Makes this thread's codec. In `dictionary` it may keep up to 1,024 strings for all threads. A record of more than
   * `maxLength` bytes will be refused.
   */
  codec(dictionary: Dictionary, maxLength: number): RecordCodec
}

/** Records of any length on topics, in shared memory: what a shared bus is built on. */
export interface SharedRecords {
  readonly broadcast: Broadcast
  /** A ticket for `attachRecords`, good any number of times. */
  share(): Ticket<'bus'>
}

export interface Spec extends Dimensions {
  plan: BroadcastPlan
  format: string
  version: number
}

/** Makes the shared memory under a bus. Applications use `createSharedBus` from `@ring/bus/threads`. */
export function createRecords(options: RecordsOptions, ports: RecordsPorts): SharedRecords {
  const { bytes = 0x100000, maxTopics = 1024, maxSubscribers = 256 } = options
  const powerOfTwo = Number.isInteger(bytes) && bytes >= 64 && bytes <= 0x20000000 && !(bytes & (bytes - 1))
  if (!powerOfTwo) refuse('bytes', 'a power of two from 64 to 2^29', bytes, 'number')
  checkInteger('maxTopics', maxTopics, 1, MAX_TOPICS)
  const plan = planBroadcast(bytes / SLOT_BYTES, 'multi', { ...options, maxSubscribers })
  const spec: Spec = {
    plan,
    bytes,
    maxTopics,
    maxSubscribers,
    format: ports.format,
    version: RECORDS_VERSION,
  }
  const { length } = layoutOf(spec, plan.overwriteAfter !== undefined)
  return open(Region.create('bus', spec, plan.counters, length, plan.size >= WASM_FROM_SIZE), ports)
}

/** The records that `share()` gave a ticket for. */
export function attachRecords(ticket: Ticket, ports: RecordsPorts): SharedRecords {
  const region = attachRecordsRegion(ticket)
  const { format } = region.spec
  if (format !== ports.format) {
    throw mismatch(
      `The bus uses ${format}, but this thread uses ${ports.format}: give all threads the same codec`,
    )
  }
  return open(region, ports)
}

export function attachRecordsRegion(ticket: Ticket): Region<Spec> {
  const { region } = Region.attach<Spec>('bus', 'bus', ticket)
  const { plan, version } = region.spec
  if (version !== RECORDS_VERSION) throw otherVersion('@ring/threads', version, RECORDS_VERSION)
  checkPlan(plan)
  return region
}

export function recordsHoldings({ buffer, offset, memory, spec }: Region<Spec>): Holdings {
  return new BroadcastHoldings(spec.plan, memory, new RecordEraser(buffer, offset, spec))
}

function open(region: Region<Spec>, { codec, waitStrategy, scheduler }: RecordsPorts): SharedRecords {
  const { buffer, offset, memory, spec } = region
  if (region.wasm) memory.exchangeThrough(region.wasm)
  const store = new RecordStore(buffer, offset, spec, spec.plan.overwriteAfter !== undefined, codec)
  const index = new RecordTopicIndex(buffer, offset, spec)
  releaseAtEnd(region, recordsHoldings)
  return {
    broadcast: openIndexedBroadcast(spec.plan, { store, memory, waitStrategy, scheduler }, index),
    share: () => region.ticket('bus'),
  }
}
