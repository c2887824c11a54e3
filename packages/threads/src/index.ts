export { watch } from './ending/watch.js'
export type { Ticket } from './memory/region.js'
export { attachConsumer, attachProducer, attachRing, createSharedRing } from './ring/shared-ring.js'
export { attachSequencer, sharedSequencer } from './ring/shared-sequencer.js'
export type {
  AttachOptions,
  SharedConsumer,
  SharedProducer,
  SharedRing,
  SharedRingOptions,
  SharedSequencer,
} from './ring/types.js'
export {
  array,
  bool,
  bytes,
  f32,
  f64,
  i8,
  i16,
  i32,
  i64,
  oneOf,
  struct,
  text,
  u8,
  u16,
  u32,
  u64,
} from './schema/index.js'
export type { Field, Infer, Plain, Struct } from './schema/index.js'
export { serve, type ServeOptions } from './worker/serve.js'
export { worker, type WorkerOptions } from './worker/worker.js'
export {
  attachReceiver,
  attachSender,
  sharedEventChannel,
  type SharedReceiver,
  type SharedSender,
} from './channel/shared-channel.js'

export * from './deprecated.js'
