export { RingError, type RingErrorCode } from './errors.js'
export type { Fill, ReadonlyEvent } from './ring/event-types.js'
export type { Claim, Consumer, Events, Outcome, Producer, Visitor } from './ring/types.js'
export { processEvents, processEventsSync } from './processor/process.js'
export type { ErrorContext, ErrorPolicy, Handler, HandlerObject, Verdict } from './processor/types.js'
export type { Stage, StageContext } from './supervision/types.js'
export { createRing, type RingOptions } from './ring/create.js'
export { spsc } from './ring/spsc.js'
export type { ConsumerOptions, Ring, RingStats } from './ring/types.js'
export { INITIAL_SEQUENCE, MultiProducerSequencer, SingleProducerSequencer } from './standalone/sequencer.js'
export type { Barrier, Poller, Sequence, Sequencer } from './standalone/types.js'
export type { SyncWaitOptions, WaitOptions } from './wait/options.js'
export {
  blocking,
  busySpin,
  phased,
  sleeping,
  withTimeout,
  yielding,
  type WaitStrategy,
} from './wait/strategy.js'
export { eventChannel } from './channel/channel.js'
export { Tokens } from './channel/tokens.js'
export type { Receiver, Sender } from './channel/types.js'
