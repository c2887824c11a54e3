// Two threads move money under a lock, and one may be killed. `?repair=` says what onKilled does about it.
import assert from 'node:assert/strict'

const query = new URL(import.meta.url).searchParams
const OWNERS = { a: 1, b: 2 }

function unlock(lock) {
  Atomics.store(lock, 0, 0)
  Atomics.notify(lock, 0)
}

const move = (name) => async (state) => {
  const { lock, money } = state
  for (let owner; (owner = Atomics.compareExchange(lock, 0, 0, OWNERS[name])) !== 0;) {
    await (query.has('awaited') ? Atomics.waitAsync(lock, 0, owner).value : Atomics.wait(lock, 0, owner))
  }
  try {
    money[0]--
    money[1]++
  } finally {
    unlock(lock)
  }
  return name
}

const repairs = {
  unlock({ lock }, name) {
    if (Atomics.load(lock, 0) === OWNERS[name]) unlock(lock)
  },
  wake({ lock }, name) {
    Atomics.compareExchange(lock, 0, OWNERS[name], 0)
    Atomics.notify(lock, 0)
  },
  all(state, name) {
    if (Atomics.load(state.lock, 0) === OWNERS[name]) state.money[1] = -state.money[0]
    repairs.wake(state, name)
  },
}

export default {
  setup: () => ({
    lock: new Int32Array(new SharedArrayBuffer(4)),
    money: new Int32Array(new SharedArrayBuffer(8)),
  }),
  threads: { a: move('a'), b: move('b') },
  kill: query.get('kill').split(','),
  onKilled: repairs[query.get('repair')],
  check: ({ money }) => assert.equal(money[0] + money[1], 0),
}
