import { refuse } from '@ring/core/internal'

/** Stands for every topic. */
export const ALL = '*'

export function checkTopic(topic: unknown): string {
  return typeof topic === 'string' && topic !== ALL ? topic : refuseTopic(topic)
}

function refuseTopic(topic: unknown): never {
  if (typeof topic !== 'string') refuse('A topic', 'a string', topic)
  throw new RangeError('"*" stands for every topic, so it cannot be the name of a topic: use another name')
}

export function checkMessage(message: unknown): unknown {
  if (message === undefined) throw new TypeError('undefined is not a message: publish null instead')
  return message
}

/** The distinct topics that a subscription names, and whether its messages come with their topic. */
export function checkSelection(selection: unknown): { topics: string[]; labelled: boolean } {
  if (selection === ALL) return { topics: [ALL], labelled: true }
  if (!Array.isArray(selection)) return { topics: [checkTopic(selection)], labelled: false }
  if (selection.length === 0) throw new RangeError('A list of topics must not be empty: name at least one')
  return { topics: [...new Set(Array.from(selection, checkTopic))], labelled: true }
}
