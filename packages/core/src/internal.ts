/* What the project's own packages share. It is not for applications or adapters, and the manual does not cover it. */

export { checkDuration, checkFunction, checkInteger, checkObject, refuse, show } from './arguments.js'
export {
  openBroadcast,
  openIndexedBroadcast,
  planBroadcast,
  type BroadcastOptions,
  type BroadcastPlan,
} from './broadcast/broadcast.js'
export { BroadcastHoldings, type StoreEraser } from './broadcast/holdings.js'
export type {
  Broadcast,
  MessageStore,
  PackedMessage,
  PackedMessages,
  Subscription,
  TopicIndex,
} from './broadcast/types.js'
export { ChannelHoldings } from './channel/holdings.js'
export { asyncDispose, dispose } from './disposal.js'
export { hasCode, misuse } from './errors.js'
export { exactFields } from './exact-fields.js'
export { refuseOtherCopy, withTag } from './instances.js'
export { bindAsyncContext } from './local/async-context.js'
export {
  beforeExit,
  builtinModule,
  hostProcess,
  printIfExiting,
  sharedByCopies,
  type Signal,
} from './local/host.js'
export { isReal, keepAlive, realDelay } from './local/real-timers.js'
export { hostScheduler } from './local/scheduler.js'
export { planPayloads, type PayloadPlan } from './payload/layout.js'
export { openPayloadRing } from './payload/ring.js'
export type { PayloadRoom, PayloadSlots } from './payload/room.js'
export { membershipOf } from './pool/form.js'
export type { Holdings } from './port/holdings.js'
export { checkHandler, checkPolicy } from './processor/check.js'
export { combineHandlers } from './processor/combine.js'
export { runHandler } from './processor/process.js'
export { deferred, isThenable } from './promises.js'
export { consumerHandleOf } from './ring/consumer.js'
export { RingHoldings } from './sequencer/holdings.js'
export { sequencerFor } from './sequencer/open.js'
export { bareSequencerFor } from './standalone/sequencer.js'
export { failConsumer, recoverConsumer } from './supervision/recovery.js'
export { prepareForRestarts, skipSuspect, takeSuspect } from './supervision/restart.js'
export { SupervisedStage, isStage, stageOf, type StageBody, type StageOwner } from './supervision/stage.js'
export { RingSupervisor } from './supervision/supervisor.js'
export { isBytes, isDate, isError, isEventView, typeName } from './value-types.js'
export { onAbort } from './wait/abort.js'
export { checkWaitOptions, setLimits } from './wait/options.js'
export { wouldDeadlock } from './wait/goal.js'
