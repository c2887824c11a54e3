import { logLineOf } from './log-lines.js'

const BYTES = 14_000
/** A prime, so that no ring's lap brings the same text back to the same place. */
const DISTINCT = 31

/** Flat strings, made ahead, so that no side pays for joining them. */
const TEXTS = Array.from({ length: DISTINCT }, (_, id) => {
  let text = ''
  for (let line = id; text.length < BYTES; line++) text += logLineOf(line)
  return Buffer.from(text.slice(0, BYTES)).toString()
})

/** 14 KB of ASCII text. */
export const longTextOf = (id: number): string => TEXTS[id % DISTINCT]!
