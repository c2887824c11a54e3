import type { Handler, Stage } from '@ring/core'
import { checkHandler, isStage, refuseOtherCopy, type StageBody } from '@ring/core/internal'

/** A handler or a stage: anything that reads through one consumer. */
export type Member<T, E> = Handler<E> | Stage<T, E>

/** Refuses what is neither a handler nor a stage. */
export function checkMember(member: unknown): StageBody {
  if (Array.isArray(member)) throw new TypeError('Stages must be separate arguments, got an array: spread it')
  // This copy's own pools and writers have been unwrapped before this check.
  refuseOtherCopy(member, ['RingPool', 'RingMutating'], '@ring/dsl')
  if (!isStage(member)) checkHandler(member as Handler<unknown>)
  else if (typeof (member.name ?? '') !== 'string' || typeof (member.start ?? member.run) !== 'function') {
    throw new TypeError("A stage's name must be a string and its start a function, if it has them")
  }
  return member as StageBody
}
