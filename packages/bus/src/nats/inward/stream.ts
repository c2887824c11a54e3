import type { JetStreamManager, StreamConfig, StreamInfo, StreamSource } from '@nats-io/jetstream'
import { RingError } from '@ring/core'
import { refuse } from '@ring/core/internal'
import { apiCode, STREAM_NOT_FOUND } from '../link/errors.js'
import { findStream } from '../link/streams.js'

export function checkStream(name: unknown): string | undefined {
  if (name === undefined) return name
  if (typeof name !== 'string') refuse('stream', 'a string', name)
  if (!/^[^\s\p{C}.*>/\\]{1,255}$/u.test(name)) {
    const rule = 'stream must be 1 to 255 characters, with no spaces, dots, slashes or wildcards'
    throw new RangeError(`${rule}, got ${JSON.stringify(name)}`)
  }
  return name
}

/** The name of the stream to read. Throws if it can be seen that no message in it will match the filter. */
export async function streamToRead(
  manager: JetStreamManager,
  filter: string,
  given: string | undefined,
): Promise<string> {
  const { config } = await (given === undefined ? findStream(manager, filter) : findNamed(manager, given))
  const { name, subject_transform: transform } = config
  const from = transform?.src || '>'
  const rewrites = transform?.dest && transform.dest !== from ? patternOf(transform.dest) : undefined
  // With `stream`, the subject is the one in the stream. Without it, it is the one that is published to.
  if (given !== undefined && rewrites && overlap(rewrites, filter)) return name
  if (rewrites && overlap(from, filter) && !covers(filter, rewrites)) {
    const fault = `The stream ${name} has a subject_transform from ${from} to ${transform!.dest}`
    throw new RingError('MISUSE', `${fault}: give the transformed subject, and stream: '${name}'`)
  }
  const inputs = inputsOf(config)
  if (given === undefined || inputs.some((input) => overlap(input, filter))) return name
  const rule = `The stream ${name} must store ${filter}, but stores ${inputs.join(', ')}`
  throw new RingError('MISUSE', `${rule}: give the subject as it is in that stream`)
}

async function findNamed({ streams }: JetStreamManager, name: string): Promise<StreamInfo> {
  try {
    return await streams.info(name)
  } catch (cause) {
    if (apiCode(cause) !== STREAM_NOT_FOUND) throw cause
    throw new RingError('MISUSE', `There is no stream ${name}: add it, or leave out stream`, { cause })
  }
}

/** Patterns for all that comes into a stream: from publishers, and from the streams that it copies. */
function inputsOf({ subjects = [], mirror, sources = [] }: StreamConfig): string[] {
  const copied = (source: StreamSource): string[] =>
    source.subject_transforms?.map(({ src, dest }) => patternOf(dest || src || '>')) ?? [
      source.filter_subject || '>',
    ]
  return [...subjects, ...(mirror ? [mirror] : sources).flatMap(copied)]
}

/** A pattern for all that a transform can give. A function in it, such as `{{split(1,-)}}`, gives any tokens. */
function patternOf(destination: string): string {
  return destination.replace(/(?<=^|\.)(\{\{|\$\d).*/, '>')
}

/** Whether a reader's filter, which has no `>`, matches every subject that a pattern does. */
function covers(filter: string, pattern: string): boolean {
  const [wanted, given] = [filter.split('.'), pattern.split('.')]
  const matches = (token: string, at: number): boolean =>
    token === given[at] || (token === '*' && given[at] !== '>')
  return wanted.length === given.length && wanted.every(matches)
}

/** Whether some subject matches both patterns. */
function overlap(one: string, other: string): boolean {
  const [left, right] = [one.split('.'), other.split('.')]
  for (let at = 0; at < left.length && at < right.length; at++) {
    if (left[at] === '>' || right[at] === '>') return true
    if (left[at] !== right[at] && left[at] !== '*' && right[at] !== '*') return false
  }
  return left.length === right.length
}
