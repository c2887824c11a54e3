import type { SyncWaitOptions, WaitOptions } from '../wait/options.js'
import type { Tokens } from './tokens.js'

/** The sending end of an event channel, which marks tokens as ready. Any number of tasks may share one sender. */
export interface Sender {
  /**
   * Marks a token as ready, unless it is ready already. Never waits. Whatever you wrote before this call is visible
   * to the receiver when it takes the token.
   */
  notify(token: number): void
  /** Closes the channel, on every thread. The receiver takes the remaining tokens, and then gets `CLOSED`. */
  close(): void
}

/**
 * The receiving end of an event channel. It takes tokens in the order in which they became ready. Once a token has
 * been taken, it can be notified again.
 */
export interface Receiver {
  /**
   * Waits until a token is ready, and replaces the contents of `tokens` with up to `limit` ready ones. Resolves to
   * whether it took any. A timeout resolves to `false`, and does not reject.
   */
  recv(tokens: Tokens, options?: WaitOptions & { limit?: number }): Promise<boolean>
  /** Like `recv`, but blocks the thread. */
  recvSync(tokens: Tokens, options?: SyncWaitOptions & { limit?: number }): boolean
  /** Like `recv`, but returns `false` instead of waiting. */
  tryRecv(tokens: Tokens, limit?: number): boolean
}
