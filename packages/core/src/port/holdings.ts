/** What threads hold in one ring, sequencer, bus or event channel, for a host that can tell when a thread ends. */
export interface Holdings {
  /**
   * Lets go of all that an owner holds. The owner is the id of a thread that will never touch the memory again, or
   * minus the serial number of a ticket that will not be used. It does no harm to repeat this, whole or in part.
   */
  release(owner: number): void
  /**
   * Call this when all the calling thread's handles have been collected. It lets go of what nobody would miss, and
   * says whether that was everything, so that the thread's end needs no `release`.
   */
  releaseUnreachable(): boolean
}
