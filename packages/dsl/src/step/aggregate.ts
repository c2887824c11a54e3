import type { Handler, HandlerObject } from '@ring/core'
import { checkHandler, combineHandlers, isStage } from '@ring/core/internal'
import { checkMember } from './member.js'
import { ownName, quote } from './names.js'
import { Mutating, Pool } from './wrappers.js'

function checkPart<E>(part: Handler<E>): HandlerObject<E> {
  if (part instanceof Mutating)
    throw new TypeError(
      'An aggregate is one stage, so one of its handlers cannot be mutating alone: use mutating(aggregate(...))',
    )
  const name = quote(ownName(part))
  if (part instanceof Pool || isStage(part)) {
    throw new TypeError(`An aggregate takes handlers, and ${name} is a stage: wire it with andThen`)
  }
  const handler = checkHandler(checkMember(part) as Handler<E>)
  if (handler.onBatch)
    throw new TypeError(
      `An aggregate handles one event at a time: give ${name} an onEvent in place of onBatch`,
    )
  if (handler.onError) {
    throw new TypeError(
      `An aggregate has one error policy for all its handlers: move the onError of ${name} to handleExceptionsFor`,
    )
  }
  return handler
}

/**
 * Combines handlers into one, which calls each of them in turn for every event. They share one error policy, and a
 * retry starts at the handler that threw.
 */
export function aggregate<E>(...handlers: Handler<E>[]): HandlerObject<E> {
  if (handlers.length === 0) throw new RangeError('An aggregate needs at least one handler, got none')
  const parts = handlers.map(checkPart)

  function least(option: 'maxBatchSize' | 'idleTimeout'): number | undefined {
    const given = parts.flatMap((part) => part[option] ?? [])
    return given.length > 0 ? Math.min(...given) : undefined
  }

  return {
    name: handlers.map(ownName).filter(Boolean).join('+') || 'aggregate',
    maxBatchSize: least('maxBatchSize'),
    idleTimeout: least('idleTimeout'),
    ...combineHandlers(parts),
  }
}
