import { readFileSync } from 'node:fs'
import { basename, dirname, join } from 'node:path'
import { nearestCalls, pathOf } from '../report/site.js'

/*
 * Ring's own packages read the clock, register cleanups and change the tickets that they are given. If that
 * counted as the program's doing, no search of a ring could be complete. The guide says why each use is left out.
 */

const ringScripts = new Map<string, boolean>()

/** Whether the call of the host that is being made comes straight from one of Ring's packages. */
export function isCalledByRing(): boolean {
  // A scheduler's `now` only passes a reading on, and anybody may call it.
  const caller = nearestCalls().find(({ script, name }) => name !== 'now' || !isRingScript(script))
  return caller !== undefined && isRingScript(caller.script)
}

function isRingScript(script: string): boolean {
  let known = ringScripts.get(script)
  if (known === undefined) ringScripts.set(script, (known = isRingBuild(dirname(pathOf(script)))))
  return known
}

/** Whether a folder holds the built code of a package. Tests and scenarios elsewhere in that package do not count. */
function isRingBuild(folder: string): boolean {
  if (basename(folder) !== 'dist') return false
  try {
    const { name } = JSON.parse(readFileSync(join(folder, '..', 'package.json'), 'utf8')) as { name?: string }
    return /^@ring\/(core|threads|dsl|bus)$/.test(name ?? '')
  } catch {
    return false
  }
}
