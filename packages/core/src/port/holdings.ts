/** What threads hold in one ring, sequencer, bus or event channel, for a host that can tell when a thread ends. */
export interface Holdings {
  /**
   * Lets go of all that an owner holds. The owner is the id of a thread that will never touch the memory again, or
   * minus the serial number of a ticket that will not be used. It does no harm to repeat this, whole or in part.
   */
  release(owner: number): void
  /** Whether other threads could be held up if this owner ended and nobody called `release`. */
  needsRelease(owner: number): boolean
}
