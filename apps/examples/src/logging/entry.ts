import { struct, text } from '@ring/threads'

/** One line of the log, of any length. */
export const Entry = struct({ line: text() })
