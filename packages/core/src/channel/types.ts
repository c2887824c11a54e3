import type { SyncWaitOptions, WaitOptions } from '../wait/options.js'
import type { Tokens } from './tokens.js'

/** Says that tokens are ready. Any number of tasks may share one. */
export interface Sender {
  /** Marks a token as ready, unless it is already. Never waits. What was written before is seen with it. */
  notify(token: number): void
  /** Closes the channel, on every thread. The receiver drains, then gets `CLOSED`. */
  close(): void
}

/** Takes ready tokens, in the order in which they became so. A token that is taken can be notified again. */
export interface Receiver {
  /** Waits for a token, refills `tokens` with up to `limit`, and says whether any came. A timeout is `false`. */
  recv(tokens: Tokens, options?: WaitOptions & { limit?: number }): Promise<boolean>
  /** As `recv`, blocking the thread. */
  recvSync(tokens: Tokens, options?: SyncWaitOptions & { limit?: number }): boolean
  /** As `recv`, but gives `false` instead of waiting. */
  tryRecv(tokens: Tokens, limit?: number): boolean
}
