import {
  closeSync,
  fstatSync,
  ftruncateSync,
  mkdtempSync,
  openSync,
  readFileSync,
  readSync,
  rmSync,
} from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import type { Job, Verdict } from '../../harness/contestant.js'
import { messageOf } from '../../workload/log-lines.js'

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
  check({ first }: Job): Verdict[] {
    const lines = readFileSync(this.path, 'utf8').split('\n').slice(0, -2)
    ftruncateSync(this.file)
    const wrong = lines.filter((line, index) => this.messageIn(line) !== messageOf(first + index)).length
    return [{ seen: lines.length, wrong }]
  }

  remove(): void {
    closeSync(this.file)
    rmSync(this.folder, { recursive: true })
  }
}
