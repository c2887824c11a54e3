import { openRing, planRing } from '@ring/core/adapter'

/** A user's memory: a plain array that several pretend threads share. `onAccess` runs before each access. */
export class ArrayMemory {
  onAccess = undefined

  constructor(store, thread) {
    this.shared = store
    this.thread = thread
  }

  #update(index, change) {
    this.onAccess?.()
    const { counters } = this.shared
    const old = counters[index]
    if (old === undefined) throw new Error(`Counter ${index} is outside the plan's ${counters.length}.`)
    counters[index] = change(old)
    return old
  }

  load(index) {
    return this.#update(index, (old) => old)
  }

  store(index, value) {
    this.#update(index, () => value)
  }

  add(index, amount) {
    return this.#update(index, (old) => old + amount)
  }

  exchange(index, value) {
    return this.#update(index, () => value)
  }

  compareExchange(index, expected, value) {
    return this.#update(index, (old) => (old === expected ? value : old))
  }

  park(index, value, callback) {
    const sleeper = { index, callback }
    this.shared.sleepers.add(sleeper)
    if (this.load(index) !== value) this.wake(index)
    return () => this.shared.sleepers.delete(sleeper)
  }

  wake(index) {
    const { sleepers } = this.shared
    for (const sleeper of sleepers) {
      if (sleeper.index === index) queueMicrotask(() => sleepers.delete(sleeper) && sleeper.callback())
    }
  }

  saveCause(cause) {
    this.shared.causes.push(cause)
  }

  loadCause() {
    return this.shared.causes[0]
  }
}

/** A user's slots: each event is a view of one cell of a column. */
export function columnSlots(size) {
  const column = new Float64Array(size)
  return { at: (index) => column.subarray(index, index + 1) }
}

/** Makes the counters of a plan, and gives a function that gives one more pretend thread's way to them. */
export function pretendThreads(plan) {
  const store = { counters: new Int32Array(plan.counters), sleepers: new Set(), causes: [] }
  const block = () => {
    throw new Error('This thread was not meant to block.')
  }
  let threads = 0
  return (thread) =>
    new ArrayMemory(store, { id: ++threads, canBlock: true, shared: true, block, pause() {}, ...thread })
}

/** Plans a ring, and gives a function that opens it as one more pretend thread would. */
export function arrayRing(options) {
  const plan = planRing({ maxConsumers: 8, ...options })
  const slots = columnSlots(plan.size)
  const newThread = pretendThreads(plan)
  return function open({ thread, ...settings } = {}) {
    const memory = newThread(thread)
    return { ring: openRing(plan, { slots, memory, ...settings }), memory, store: memory.shared }
  }
}

/** A fill that writes the event's own sequence. */
export const stamp = (cell, sequence) => void (cell[0] = sequence)

/** Commits all that is ready, and gives its values. */
export function readReady(consumer) {
  const values = []
  consumer.poll((cell) => void values.push(cell[0]))
  return values
}
