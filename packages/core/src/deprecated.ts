/* Plumbing that `@ring/core/adapter` has released, under the names that it has there. */

import * as broadcast from './broadcast/broadcast.js'
import type * as messages from './broadcast/types.js'
import * as check from './processor/check.js'
import type { LoopOptions } from './processor/loop.js'
import * as loop from './processor/process.js'
import type { Handler } from './processor/types.js'
import type { Consumer } from './ring/types.js'
import { failConsumer, recoverConsumer } from './supervision/recovery.js'

/** @deprecated `processEvents` checks its handler. */
export const checkHandler: typeof check.checkHandler = check.checkHandler
/** @deprecated Use `processEvents`. */
export const runHandler: <T, E>(
  consumer: Consumer<T, E>,
  handler: Handler<E>,
  options: LoopOptions<E>,
) => Promise<void> = loop.runHandler
/** @deprecated Use `worker` of `@ring/threads`, or `ring.fail`. */
export const resign: typeof failConsumer = failConsumer
/** @deprecated Use `worker` of `@ring/threads`. */
export const reclaim: typeof recoverConsumer = recoverConsumer

/** @deprecated Use `@ring/bus`. */
export const openBroadcast: typeof broadcast.openBroadcast = broadcast.openBroadcast
/** @deprecated Use `@ring/bus`. */
export const planBroadcast: typeof broadcast.planBroadcast = broadcast.planBroadcast
/** @deprecated Use `@ring/bus`. */
export type BroadcastOptions = broadcast.BroadcastOptions
/** @deprecated Use `@ring/bus`. */
export type BroadcastPlan = broadcast.BroadcastPlan
/** @deprecated Use `@ring/bus`. */
export type Broadcast = messages.Broadcast
/** @deprecated Use `@ring/bus`. */
export type MessageStore = messages.MessageStore
/** @deprecated Use `@ring/bus`. */
export type Parcel = messages.PackedMessage
/** @deprecated Use `@ring/bus`. */
export type Subscription<R> = messages.Subscription<R>
