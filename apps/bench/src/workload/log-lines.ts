/** A prime, so that no ring's lap brings the same line back to the same place. */
const DISTINCT = 1021

/** The share of lines that are shorter than each length, in 32,000 lines from sixteen systems in logpai/loghub. */
const LENGTHS = [
  { share: 0, bytes: 50 },
  { share: 0.5, bytes: 122 },
  { share: 0.9, bytes: 213 },
  { share: 0.99, bytes: 350 },
  { share: 1, bytes: 2520 },
]

/** The shortest length is a guess. Between two known points, lengths rise by a constant factor. */
function lengthAt(share: number): number {
  const index = Math.max(
    1,
    LENGTHS.findIndex((point) => point.share >= share),
  )
  const [low, high] = [LENGTHS[index - 1]!, LENGTHS[index]!]
  return Math.round(low.bytes * (high.bytes / low.bytes) ** ((share - low.share) / (high.share - low.share)))
}

/** Flat strings, made ahead, so that no side pays for joining them. */
function linesEnding(end: string): string[] {
  return Array.from({ length: DISTINCT }, (_, id) => {
    const length = lengthAt(((id * 389) % DISTINCT) / (DISTINCT - 1))
    const start = `INFO node-${id} block ${id * 7919} `
    return Buffer.from(start.padEnd(length, 'received from the upstream replica ') + end).toString()
  })
}

const MESSAGES = linesEnding('')
const LINES = linesEnding('\n')

/** A log message with the spread of lengths that real ones have. */
export const messageOf = (id: number): string => MESSAGES[id % DISTINCT]!

/** The same message, with its newline. */
export const logLineOf = (id: number): string => LINES[id % DISTINCT]!
