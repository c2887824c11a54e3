import { spawn, spawnSync } from 'node:child_process'
import { once } from 'node:events'
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { text } from 'node:stream/consumers'
import { setTimeout as sleep } from 'node:timers/promises'
import { findRuntime } from '@ring/bench/runtime'
import { describe, expect, it } from 'vitest'
import { PROGRAMS, scratch } from '../rig/folders.js'

/** How many lines there are, if they count up from 0. */
function countInOrder(output) {
  const lines = output.split('\n').slice(0, -1)
  expect(lines.findIndex((line, index) => line !== `${index}`)).toBe(-1)
  return lines.length
}

// The oldest Node that is supported, one that drops a worker's queued output as it exits, and the newest.
describe.each(['node20.19.0', 'node22.12.0', 'node26'])(
  "on %s, a program with an unref'd worker stage",
  (name) => {
    /** Runs the program, and starts to read its output after `pause` milliseconds. */
    async function run(settings, pause = 0) {
      const args = [join(PROGRAMS, 'exit/main.js'), JSON.stringify(settings)]
      const child = spawn(findRuntime(name, '.').executable, args, {
        timeout: 120_000,
        killSignal: 'SIGKILL',
      })
      // A stream that has no listener when its process ends is emptied, so this one waits inside its loop.
      async function* slowly() {
        for await (const chunk of child.stdout) {
          await sleep(pause)
          pause = 0
          yield chunk
        }
      }
      const [[code], output, errors] = await Promise.all([
        once(child, 'close'),
        text(slowly()),
        text(child.stderr),
      ])
      return { code, output, errors }
    }

    it.each([
      ['end', 0],
      ['exit', 3],
      ['throw', 1],
      ['SIGTERM', 143],
      ['close', 0],
    ])('loses none of 100,000 events on %s', async (ending, expected) => {
      for (const blocking of [false, true]) {
        const file = join(scratch(), 'lines')
        const { code, errors } = await run({ ending, count: 100_000, file, blocking })
        expect([code, countInOrder(readFileSync(file, 'utf8'))], errors).toEqual([expected, 100_000])
      }
    })

    it('lets a stage on its own thread finish too, and then ends', async () => {
      const [file, followerFile] = ['lines', 'followed'].map((name) => join(scratch(), name))
      const { code, errors } = await run({ ending: 'end', count: 100_000, file, followerFile })
      expect([code, countInOrder(readFileSync(followerFile, 'utf8'))], errors).toEqual([0, 100_000])
    })

    it('finishes its own events at an exit, though a stage on the main thread cannot', async () => {
      const [file, followerFile] = ['lines', 'followed'].map((name) => join(scratch(), name))
      const { errors } = await run({ ending: 'exit', count: 60_000, file, followerFile })
      expect(countInOrder(readFileSync(file, 'utf8'))).toBe(60_000)
      expect(errors).toContain('Blocking would never end waiting for "stage 1"')
    })

    it('reports the events that an open claim holds back, and ends', async () => {
      const { errors } = await run({ ending: 'end', count: 3, openClaim: true })
      expect(errors).toContain('the claim at sequence 0 open')
    })

    it.each(['shutdown', 'end'])('prints all that it logs to a reader that pauses, on %s', async (ending) => {
      const { code, output, errors } = await run({ ending, count: 100_000, haltTimeout: 1000 }, 4000)
      expect([code, countInOrder(output)], errors).toEqual([0, 100_000])
    })

    it('shuts down though nothing reads its output yet, and keeps that output', async () => {
      const { code, output, errors } = await run({ ending: 'shutdown', count: 20_000, unread: true })
      expect([code, countInOrder(output)], errors).toEqual([0, 20_000])
    })
  },
)

it.each(['ring', 'graph', 'bus'])(
  "prints the error of a %s's flush that follows an uncaught error",
  (what) => {
    const { status, stderr } = spawnSync(process.execPath, [join(PROGRAMS, 'exit/failed-flush.js'), what])
    expect(status).toBe(1)
    expect(`${stderr}`).toMatch(/^RingError: Blocking would never end[^]*on purpose/m)
  },
)
