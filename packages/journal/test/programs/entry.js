import { f64, struct, text, u32 } from '@ring/threads'

/** `run` tells an event from the one that a later run writes at the same sequence. */
export const Entry = struct({ id: f64, run: u32, words: text() })

export const wordsAt = (sequence) => `é${sequence} `.repeat(sequence % 97 === 0 ? 300 : sequence % 5)
