import type { Receiver, Sender } from '@ring/core'
import { openChannel, planChannel, type ChannelPlan, type WaitSettings } from '@ring/core/adapter'
import { ChannelHoldings, type Holdings } from '@ring/core/internal'
import { releaseAtEnd } from '../ending/release-at-end.js'
import { otherVersion, Region, type Ticket, type TicketFor } from '../memory/region.js'

/** The sender of a shared event channel. Other threads can get senders of their own through `share`. */
export interface SharedSender extends Sender {
  /** Returns a ticket to send to other threads, for `attachSender`. It can be used any number of times. */
  share(): Ticket<'sender'>
}

/** A receiver that can move to another thread. */
export interface SharedReceiver extends Receiver {
  /**
   * Returns a ticket that moves this receiver to another thread, with its pending tokens. Pass the ticket to
   * `attachReceiver` exactly once. This receiver can no longer be used.
   */
  transfer(): Ticket<'receiver'>
}

const HOLDS = 'event channel'

/**
 * Creates an event channel that threads can share. Senders mark tokens, the numbers from 0 to `count - 1`, as
 * ready, and one receiver takes them. It works as `eventChannel` of `@ring/core` does.
 */
export function sharedEventChannel(
  count: number,
  options?: WaitSettings,
): { sender: SharedSender; receiver: SharedReceiver } {
  const plan = planChannel(count)
  const region = Region.create(HOLDS, plan, plan.counters, 0)
  return { sender: senderOf(region), receiver: receiverOf(region, 0, options) }
}

/** Returns a sender for this thread, given a ticket from `sender.share()`. */
export function attachSender(ticket: TicketFor<'sender'>): SharedSender {
  return senderOf(attachChannelRegion('sender', ticket).region)
}

/** Returns the receiver on this thread, given a ticket from `receiver.transfer()`. */
export function attachReceiver(ticket: TicketFor<'receiver'>, options?: WaitSettings): SharedReceiver {
  const { region, detail } = attachChannelRegion('receiver', ticket)
  return receiverOf(region, detail as number, options)
}

export function attachChannelRegion(
  kind: string,
  ticket: Ticket,
): { region: Region<ChannelPlan>; detail: unknown } {
  const attached = Region.attach<ChannelPlan>(HOLDS, kind, ticket)
  const [theirs, ours] = [attached.region.spec.version, planChannel(1).version]
  if (theirs !== ours) throw otherVersion('@ring/core', theirs, ours)
  return attached
}

export function channelHoldings({ spec, memory }: Region<ChannelPlan>): Holdings {
  return new ChannelHoldings(spec, memory)
}

function senderOf(region: Region<ChannelPlan>): SharedSender {
  releaseAtEnd(region, channelHoldings)
  return Object.assign(openChannel(region.spec, region.memory).sender, {
    share: () => region.ticket('sender'),
  })
}

function receiverOf(region: Region<ChannelPlan>, key: number, options?: WaitSettings): SharedReceiver {
  const ends = openChannel(region.spec, region.memory)
  releaseAtEnd(region, channelHoldings)
  const receiver = ends.take(key, options)
  return Object.assign(receiver, { transfer: () => region.ticket('receiver', ends.release(receiver)) })
}
