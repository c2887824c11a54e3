// Interprets the small programs in `?threads=`, and appends each new outcome to the file `?out=`.
import { appendFileSync } from 'node:fs'

const query = new URL(import.meta.url).searchParams
const seen = new Set()
const DONE = 3

const instructions = {
  load: (words, at) => Atomics.load(words, at),
  store: (words, at, value) => Atomics.store(words, at, value),
  add: (words, at, value) => Atomics.add(words, at, value),
  swap: (words, at, value) => Atomics.compareExchange(words, at, value - 1, value),
  wait: (words, at, value) => Atomics.wait(words, at, value - 1, 10),
  waitAsync: (words, at, value) => Atomics.waitAsync(words, at, value - 1, 10).value,
  notify: (words, at, value) => Atomics.notify(words, at, value),
  sleep: () => new Promise((resolve) => setTimeout(resolve, 10)),
  // Which location comes next depends on what was read.
  follow: (words, at, value) => Atomics.exchange(words, Atomics.load(words, at) % DONE, value),
  either: (words, at) =>
    Promise.race([
      Atomics.waitAsync(words, at, 0, 10).value,
      new Promise((resolve) => setImmediate(resolve, 'turn')),
    ]),
  spin(words, at) {
    for (let round = 0; round < 50; round++) {
      if (Atomics.load(words, at) !== 0) return true
      Atomics.pause()
    }
    return false
  },
  // Each of these loops returns the round in which it ended, so an order that is missed is an outcome that is missed.
  retry(words, at, value) {
    let round = 0
    while (round < 6 && Atomics.compareExchange(words, at, value, 0) !== value) round++
    return round
  },
  poll(words, at) {
    let round = 0
    while (round < 3 && Atomics.load(words, at) === 0 && Atomics.wait(words, at, 0, 4) === 'timed-out')
      round++
    return round
  },
  async turns(words, at) {
    let round = 0
    for (; round < 4 && Atomics.load(words, at) === 0; round++) await new Promise(setImmediate)
    return round
  },
  // A true spin, and a true poll. The last thread has none, and ends them as it finishes.
  until(words) {
    while (Atomics.load(words, DONE) === 0);
  },
  doze(words) {
    while (Atomics.load(words, DONE) === 0) Atomics.wait(words, DONE, 0, 7)
  },
  finish: (words) => Atomics.store(words, DONE, 1),
  later: (words, at, value) => void setTimeout(() => Atomics.add(words, at, value), 5),
  clock: () => performance.now(),
}

const run = (program) => async (words) => {
  const results = []
  for (const [name, at, value] of program) results.push(await instructions[name](words, at, value))
  return results
}

export default {
  setup: () => new Int32Array(new SharedArrayBuffer(16)),
  threads: Object.fromEntries(
    JSON.parse(query.get('threads')).map((program, index) => [`t${index}`, run(program)]),
  ),
  kill: query.getAll('kill'),
  onKilled: (words) => void Atomics.exchange(words, 0, 5),
  check(words, results) {
    const outcome = JSON.stringify([[...words], results])
    if (!seen.has(outcome)) appendFileSync(query.get('out'), `${outcome}\n`)
    seen.add(outcome)
  },
}
