/* The flags of a handle's `state`. */

/** It has a batch that is not finished. */
export const OPEN = 1
/** A callback has one of its slots. */
export const BUSY = 2
/** An awaited wait for a batch is pending. */
export const WAITING = 4
/** It was closed. */
export const ENDED = 8
/** It was transferred. */
export const MOVED = 16
/** Awaited publishes may be waiting for room. */
export const QUEUED = 32
/** A handler loop has the consumer's batch, and its handler may be holding the events. */
export const LENT = 64
/** With LENT: the handler's own commits take effect only when the loop has called its `onBatchEnd`. */
export const DEFERS_COMMITS = 128
