export { openJournal } from './journal.js'
export { readJournal } from './read-journal.js'
export type { Journal, JournalOptions, TornFrame } from './types.js'
