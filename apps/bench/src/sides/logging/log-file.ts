import { closeSync, fstatSync, ftruncateSync, mkdtempSync, openSync, readSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import type { Job, Verdict } from '../../harness/contestant.js'
import { messageOf } from '../../workload/log-lines.js'
import { Tally } from '../../workload/tally.js'

const PART_BYTES = 32_768

/** The message that a side logs after the last of a job. */
export const END = 'END OF JOB'

/** The file that a side appends to. Every side's job ends in the same way: when its last line can be read here. */
export class LogFile {
  private readonly folder = mkdtempSync(join(tmpdir(), 'ring-bench-log-'))
  readonly path = join(this.folder, 'app.log')
  private readonly file = openSync(this.path, 'w+')

  /** `messageIn` gives the message that a line holds. */
  constructor(private readonly messageIn: (line: string) => string) {}

  async untilEnd(): Promise<void> {
    const tail = Buffer.alloc(END.length + 8)
    for (;;) {
      const start = Math.max(0, fstatSync(this.file).size - tail.length)
      const text = tail.toString('utf8', 0, readSync(this.file, tail, 0, tail.length, start))
      if (text.includes(END) && text.endsWith('\n')) return
      await sleep(1)
    }
  }

  /** Checks every line of a job, and empties the file for the next. */
  check(job: Job): Verdict[] {
    const tally = new Tally()
    tally.begin(job)
    for (const line of this.lines()) {
      const message = this.messageIn(line)
      if (message !== END && message !== messageOf(tally.next++)) tally.wrong++
    }
    ftruncateSync(this.file)
    return [tally.verdict()]
  }

  /** The file is ASCII. It is read in small parts, as collecting one huge string would slow the next job. */
  private *lines(): Generator<string> {
    const part = Buffer.alloc(PART_BYTES)
    let rest = ''
    for (let at = 0, length; (length = readSync(this.file, part, 0, PART_BYTES, at)) > 0; at += length) {
      const lines = (rest + part.toString('latin1', 0, length)).split('\n')
      rest = lines.pop()!
      yield* lines
    }
  }

  remove(): void {
    closeSync(this.file)
    rmSync(this.folder, { recursive: true })
  }
}
