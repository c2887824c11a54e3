import type { Memory } from '../port/memory.js'
import type { Slots } from '../port/slots.js'
import type { ConsumerHandle } from '../ring/consumer.js'
import type { Context } from '../ring/context.js'
import { AdapterRing } from '../ring/open.js'
import { ProducerHandle } from '../ring/producer.js'
import type { Ring } from '../ring/types.js'
import type { Gate } from '../sequencer/gate.js'
import { MultiSequencer } from '../sequencer/multi.js'
import { sequencerFor } from '../sequencer/open.js'
import type { Plan } from '../sequencer/plan.js'
import type { WaitSettings } from '../wait/settings.js'
import { PayloadConsumer } from './consumer.js'
import { PayloadLayout, type PayloadPlan } from './layout.js'
import { MultiUse } from './multi-use.js'
import { MultiPayloadClaims } from './multi.js'
import type { PayloadSlots } from './room.js'
import { SinglePayloadClaims, SingleUse } from './single.js'
import { roomIsStuck } from './stuck.js'

type Use = SingleUse | MultiUse

class PayloadProducer<T> extends ProducerHandle<T> {
  constructor(
    context: Context<T>,
    override readonly claims: SinglePayloadClaims | MultiPayloadClaims,
    private readonly use: Use,
  ) {
    super(context, claims)
  }

  override stuck(min: number): boolean {
    return super.stuck(min) || roomIsStuck(this.use)
  }

  override describe(min: number): string {
    if (!this.claims.lacksRoom) return super.describe(min)
    const { layout, sequencer } = this.use
    const wanted = `${layout.maxPayload} (maxPayload) of the ${layout.bytes} bytes for payloads to be free`
    return `waiting for ${wanted}: ${sequencer.explain(this.watch)}`
  }
}

/** What a ring with payloads is opened over. */
export interface PayloadPorts<T> extends WaitSettings {
  memory: Memory
  slots: Slots<T>
  payloads: PayloadSlots
}

class PayloadRing<T> extends AdapterRing<T> {
  private readonly use: Use
  private readonly payloads: PayloadSlots

  constructor(plan: Plan, payloadPlan: PayloadPlan, ports: PayloadPorts<T>) {
    const sequencer = sequencerFor(plan, ports.memory)
    super(sequencer, ports.slots, ports)
    const layout = new PayloadLayout(plan, payloadPlan)
    this.use =
      sequencer instanceof MultiSequencer ? new MultiUse(sequencer, layout) : new SingleUse(sequencer, layout)
    this.payloads = ports.payloads
  }

  override producerOf(entry: number): ProducerHandle<T> {
    const { use, payloads } = this
    const claims =
      use instanceof MultiUse
        ? new MultiPayloadClaims(use, entry, payloads)
        : new SinglePayloadClaims(use, entry, payloads)
    return new PayloadProducer(this.context, claims, use)
  }

  override consumerOf(gate: Gate): ConsumerHandle<T> {
    return new PayloadConsumer(this.context, gate, this.use)
  }
}

/** As `openRing`, for events that have payloads. The memory must have `payloadPlan.counters`. */
export function openPayloadRing<T>(plan: Plan, payloadPlan: PayloadPlan, ports: PayloadPorts<T>): Ring<T> {
  return new PayloadRing(plan, payloadPlan, ports)
}
