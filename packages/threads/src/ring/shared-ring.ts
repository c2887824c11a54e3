import type { Consumer, ConsumerOptions, Producer, Ring } from '@ring/core'
import { moveIn, moveOut, openRing, planRing, type MovedHandle, type Plan } from '@ring/core/adapter'
import {
  RingHoldings,
  openPayloadRing,
  planPayloads,
  sequencerFor,
  type Holdings,
  type PayloadPlan,
} from '@ring/core/internal'
import { releaseAtEnd } from '../ending/release-at-end.js'
import { mismatch, Region, type Ticket, type TicketFor } from '../memory/region.js'
import { WASM_FROM_SIZE } from '../memory/wasm.js'
import { describe, difference, hasPayloads, strideOf, structSlots, type Struct } from '../schema/index.js'
import { checkPlan } from './plan.js'
import type { AttachOptions, SharedConsumer, SharedProducer, SharedRing, SharedRingOptions } from './types.js'

export interface RingSpec {
  plan: Plan
  schema: string
  /** Present if the schema has payload fields. Their bytes follow the slots, and end the buffer. */
  payloads?: PayloadPlan | undefined
}

/**
 * Creates a ring in shared memory. To use it on another thread, send that thread a ticket from `ring.share()`,
 * `producer.transfer()` or `consumer.transfer()`.
 */
export function createSharedRing<T>(options: SharedRingOptions<T>): SharedRing<T> {
  const plan = planRing(options)
  const { event } = options
  if ((options as { clear?: unknown }).clear !== undefined) {
    throw new TypeError("A shared ring's slots hold no references, so it takes no clear: leave it out")
  }
  const payloadPlan = planPayloads(plan, options)
  const payloads = hasPayloads(event) ? payloadPlan : undefined
  const bytes = plan.size * strideOf(event) + (payloads ? payloads.payloadBytes + payloads.maxPayload : 0)
  const spec: RingSpec = { plan, schema: describe(event), payloads }
  const forWasm = options.codegen !== false && plan.size >= WASM_FROM_SIZE
  return open(Region.create('ring', spec, (payloads ?? plan).counters, bytes, forWasm), event, options)
}

/** Returns the ring on this thread, given a ticket from `ring.share()`. `event` must match the ring's schema. */
export function attachRing<T>(
  ticket: TicketFor<'ring'>,
  event: Struct<T>,
  options?: AttachOptions,
): SharedRing<T> {
  return open(attach('ring', ticket, event).region, event, options)
}

/** Returns the producer on this thread, given a ticket from `producer.transfer()` and the ring's schema. */
export function attachProducer<T>(
  ticket: TicketFor<'producer'>,
  event: Struct<T>,
  options?: AttachOptions,
): SharedProducer<T> {
  return attachHandle('producer', ticket, event, options) as SharedProducer<T>
}

/**
 * Returns the consumer on this thread, given a ticket from `consumer.transfer()` and the ring's schema. With
 * `mutable`, the events' type is writable.
 */
export function attachConsumer<T>(
  ticket: TicketFor<'consumer'>,
  event: Struct<T>,
  options: AttachOptions & { mutable: true },
): SharedConsumer<T, T>
export function attachConsumer<T>(
  ticket: TicketFor<'consumer'>,
  event: Struct<T>,
  options?: AttachOptions,
): SharedConsumer<T>
export function attachConsumer<T>(
  ticket: TicketFor<'consumer'>,
  event: Struct<T>,
  options?: AttachOptions,
): SharedConsumer<T> {
  return attachHandle('consumer', ticket, event, options) as SharedConsumer<T>
}

export function ringHoldings({ spec, memory }: Region<RingSpec>): Holdings {
  return new RingHoldings(sequencerFor(spec.plan, memory))
}

function attach<T>(
  kind: string,
  ticket: Ticket,
  event: Struct<T>,
): { region: Region<RingSpec>; detail: unknown } {
  const attached = Region.attach<RingSpec>('ring', kind, ticket)
  const { plan, schema } = attached.region.spec
  checkPlan(plan)
  const differs = difference(schema, describe(event))
  if (differs) throw mismatch(`The schema is not the ring's: ${differs}. Import one schema on all threads`)
  return attached
}

function attachHandle<T>(
  role: MovedHandle['role'],
  ticket: Ticket,
  event: Struct<T>,
  options: AttachOptions | undefined,
): Producer<T> | Consumer<T> {
  const { region, detail } = attach(role, ticket, event)
  // The ticket is used last, so that it is still good after any other error.
  return transferable(moveIn(open(region, event, options), { ...(detail as MovedHandle), role }), region)
}

function open<T>(region: Region<RingSpec>, event: Struct<T>, options: AttachOptions = {}): SharedRing<T> {
  const ring = openCoreRing(region, event, options)
  releaseAtEnd(region, ringHoldings)
  const producer = ring.producer.bind(ring)
  const consumer = ring.consumer.bind(ring)
  return Object.assign(ring, {
    producer: () => transferable(producer(), region),
    consumer: (options?: ConsumerOptions<T>) => transferable(consumer(options), region),
    share: () => region.ticket('ring'),
  }) as SharedRing<T>
}

function openCoreRing<T>(region: Region<RingSpec>, event: Struct<T>, options: AttachOptions): Ring<T> {
  const { codegen = true, waitStrategy, scheduler } = options
  if (typeof codegen !== 'boolean')
    throw new TypeError(`codegen must be true or false, got a ${typeof codegen}`)
  const { buffer, offset, memory } = region
  const { plan, payloads } = region.spec
  if (codegen && region.wasm) memory.exchangeThrough(region.wasm)
  const area = payloads && {
    bytes: new Uint8Array(buffer, offset + plan.size * strideOf(event)),
    maxPayload: payloads.maxPayload,
  }
  const slots = structSlots(event, buffer, offset, plan.size, codegen, area)
  const ports = { memory, slots, waitStrategy, scheduler }
  return payloads
    ? openPayloadRing(plan, payloads, { ...ports, payloads: slots.payloads! })
    : openRing(plan, ports)
}

function transferable<T>(
  handle: Producer<T> | Consumer<T>,
  region: Region<RingSpec>,
): Producer<T> | Consumer<T> {
  return Object.assign(handle, {
    transfer(): Ticket {
      const moved = moveOut(handle)
      return region.ticket(moved.role, moved)
    },
  })
}
