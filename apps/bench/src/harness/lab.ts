import { cpus } from 'node:os'
import { fileURLToPath } from 'node:url'
import { startChild } from './child.js'
import type { Runner } from './contestant.js'
import { javaCommand } from './java.js'
import { Pacer } from './pacer.js'
import type { Lab, Settings, Side } from './scenario.js'

const SIDE = fileURLToPath(new URL('../process/side.js', import.meta.url))

function machineCpuSeconds(): number {
  return cpus().reduce((sum, { times }) => sum + times.user + times.nice + times.sys, 0) / 1e3
}

/** A lab whose JavaScript sides run under `executable`. */
export function createLab(executable: string, settings: Settings, progress: Lab['progress']): Lab {
  function command(side: Side): string[] {
    if ('java' in side) return javaCommand(side.java)
    return [executable, SIDE, side.module, JSON.stringify(side.params ?? {})]
  }

  let seconds = 0
  let ownSeconds = 0
  let otherSeconds = 0
  function watched(runner: Runner): Runner {
    return {
      ...runner,
      async run(job) {
        const before = machineCpuSeconds()
        const ownBefore = ownSeconds
        const start = performance.now()
        const reading = await runner.run(job)
        ownSeconds += reading.cpuSeconds
        // The machine counts in ticks, so a short job says nothing.
        if (reading.seconds > 0.05) {
          otherSeconds += machineCpuSeconds() - before - (ownSeconds - ownBefore)
          seconds += (performance.now() - start) / 1e3
        }
        return reading
      },
    }
  }

  /** A side that cannot start fails at its first job, where a row can go on without it. */
  async function start(side: Side): Promise<Runner> {
    try {
      return watched(await startChild(side.label, command(side)))
    } catch (error) {
      return { run: () => Promise.reject(error), close: () => Promise.resolve() }
    }
  }

  return {
    executable,
    settings,
    progress,
    otherLoad: () => (seconds > 0 ? Math.max(0, otherSeconds / seconds) : 0),
    async withSides(sides, use) {
      const runners: Runner[] = []
      try {
        for (const side of sides) runners.push(await start(side))
        return await use(sides.map((side, i) => new Pacer(side.label, runners[i]!, 'java' in side ? 3 : 1)))
      } finally {
        await Promise.all(runners.map((runner) => runner.close()))
      }
    },
  }
}
