import { parseArgs } from 'node:util'
import { busScene } from './bus/scene.js'
import { Dice } from './dice.js'
import { graphScene } from './graph/scene.js'
import { killScenes } from './kills/scene.js'
import { Ledger } from './ledger.js'
import { Marathon } from './marathon/scene.js'
import { MemoryLog } from './memory.js'

const WHEN_FULL = ['wait', 'overwrite', { overwriteAfter: 1 }]
const USAGE =
  'Usage: pnpm soak [--seconds 60] [--events 0] [--kills 1000] [--seed 1]. It runs until it has reached each amount.'
/** A scene that takes longer than this many milliseconds has hung. */
const PATIENCE = 60_000
/** Enough samples of memory to compare. */
const FEWEST_ROUNDS = 9
/** How many times a round plays the scenes with kills, each time with about twelve. */
const KILL_SCENES = 4

function readOptions() {
  const number = (value) => ({ type: 'string', default: value })
  try {
    const { values } = parseArgs({
      options: { seconds: number('60'), events: number('0'), kills: number('1000'), seed: number('1') },
    })
    for (const [name, text] of Object.entries(values)) {
      if (!/^\d{1,15}$/.test(text)) throw new RangeError(`--${name} must be a whole number, got "${text}".`)
      values[name] = Number(text)
    }
    return values
  } catch (error) {
    console.error(`${error.message}\n${USAGE}`)
    process.exit(2)
  }
}

const { seconds, events, kills, seed } = readOptions()
const [dice, ledger, memory] = [new Dice(seed), new Ledger(), new MemoryLog()]
const marathon = new Marathon(ledger)
const elapsed = () => performance.now() / 1000
let rounds = 0

async function play(scene, work) {
  const stop = (why) => {
    console.error(`In round ${rounds} of seed ${seed}, ${scene}`, why)
    process.exit(1)
  }
  const watchdog = setTimeout(() => stop('hung.'), PATIENCE)
  await work().catch(stop)
  clearTimeout(watchdog)
}

const stride = Math.min(Math.max(events / 16, 2 ** 22), 2 ** 28)
await play('the long ring', () => marathon.start())
while (
  ledger.violations.length === 0 &&
  (rounds < FEWEST_ROUNDS || elapsed() < seconds || marathon.accepted < events || ledger.kills < kills)
) {
  rounds++
  await play('the graph', () => graphScene(dice, ledger))
  await play('the bus', () => busScene(WHEN_FULL[rounds % WHEN_FULL.length], dice, ledger))
  for (let left = KILL_SCENES; left > 0 && kills > 0; left--)
    await play('the kills', () => killScenes(dice, ledger))
  await play('the long ring', () => marathon.run(stride, dice))
  await memory.sample()
}
await play('the long ring', () => marathon.finish())

const list = (counts) =>
  Object.entries(counts)
    .map(([name, count]) => `\n  ${count.toLocaleString('en').padStart(15)}  ${name}`)
    .join('')
const { accepted, faults, handled, reported, repeated, lost } = ledger
console.log(`Seed ${seed}: ${rounds} rounds in ${elapsed().toFixed(0)} s`)
console.log(`Events accepted${list(accepted)}\nFaults${list(faults)}`)
console.log(
  `Deliveries${list({ handled, 'reported as skipped or missed': reported, 'repeated after a death': repeated, lost })}`,
)
if (rounds >= FEWEST_ROUNDS)
  console.log(`Memory, from the middle third to the last: ${memory.judge(ledger).join(', ')}`)
for (const violation of ledger.violations.slice(0, 20)) console.error(violation)
process.exitCode = ledger.violations.length > 0 ? 1 : 0
