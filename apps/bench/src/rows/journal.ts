import { spawnSync } from 'node:child_process'
import type { Row } from '../harness/scenario.js'
import { script } from '../sides/catalogue.js'

function sqliteMissing(executable: string): string | undefined {
  const { status } = spawnSync(executable, ['-e', "require('node:sqlite')"])
  return status === 0 ? undefined : 'this runtime has no node:sqlite'
}

export const journal: Row = {
  id: 'journal',
  title: 'Journal, 40-byte events',
  subject: script('ring', 'Ring', './journal/ring.js'),
  rivals: [
    {
      ...script('ceiling', 'Bare loop of CRC, write and fdatasync', './journal/bare.js'),
      required: 0.6,
      goal: 0.9,
    },
    {
      ...script('sqlite', 'node:sqlite, a transaction per batch', './journal/sqlite.js'),
      missing: sqliteMissing,
      required: 10,
      goal: 20,
    },
  ],
  note:
    'Each side is given 16,384 events at a time. The rivals sync after each batch, SQLite in WAL mode with ' +
    'synchronous=FULL. Ring syncs a quarter of its 65,536 slots at a time, and a following stage checks each event. ' +
    'After the last round, every side reads back and checks all that it stored.',
}
