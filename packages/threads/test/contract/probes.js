import { RingError } from '@ring/core'

/** A ring with one consumer and one producer. */
export function open(kind, size, options) {
  const ring = kind.ring(size, options)
  return { ring, consumer: ring.consumer(), producer: ring.producer() }
}

const noteOf = (value) => `№ ${value}`

/** A whole event of this kind as a plain object. */
export const plain = (kind, a) => ({ a, b: -a, ...(kind.payloads && { note: noteOf(a) }) })

/** A fill that writes `value`. */
export const put = (value) => (event) => {
  event.a = value
  event.b = -value
  if ('note' in event) event.note = noteOf(value)
}

/** A fill that writes the event's own sequence. */
export const stamp = (event, sequence) => put(sequence)(event)

/** `count` integers, upwards from `first`. */
export const run = (first, count) => Array.from({ length: count }, (_, index) => first + index)

/** Publishes `count` stamped events, for which there must be room. */
export function publishMany(producer, count) {
  for (let done = 0; done < count; done++) {
    if (!producer.tryPublish(stamp)) throw new Error(`The ring had room for ${done} events, not ${count}.`)
  }
}

/** Finishes a batch, and gives the value of each event. Throws on a torn one. */
export function read(events) {
  const values = []
  events.forEach(({ a, b, note }, sequence) => {
    if (b !== -a || (note && note !== noteOf(a)))
      throw new Error(`Event ${sequence} is torn: ${a}, ${b}, ${note}.`)
    values.push(a)
  })
  return values
}

/** Reads and commits all that is ready. */
export const readReady = (consumer) => read(consumer.tryWaitRange(0))

/** Reads until the consumer ends. */
export async function readToEnd(consumer) {
  const values = []
  for await (const events of consumer.batches()) values.push(...read(events))
  return values
}

/** What a call throws. */
export function thrown(call) {
  try {
    call()
  } catch (error) {
    return error
  }
  throw new Error(`Expected a throw from ${call}`)
}

/** What a promise rejects with. Taking a promise, not a call, also proves that the call did not throw. */
export function rejected(promise) {
  return promise.then(
    () => Promise.reject(new Error('Expected a rejection.')),
    (error) => error,
  )
}

/** A `RingError`'s code, or the class and, for an unexpected one, the stack of any other error. */
export function codeOf(error) {
  if (error instanceof RingError) return error.code
  if (error instanceof RangeError) return 'RangeError'
  if (error instanceof TypeError)
    return /Cannot read|is not a function$/.test(error.message) ? error.stack : 'TypeError'
  return error?.stack ?? error
}

export const throwCode = (call) => codeOf(thrown(call))
export const rejectCode = (promise) => rejected(promise).then(codeOf)

export const sleep = (ms) => new Promise((resolve) => setTimeout(resolve, ms))

/** Whether a promise is still unsettled after some turns of the event loop. */
export async function isPending(promise) {
  let pending = true
  const settle = () => (pending = false)
  promise.then(settle, settle)
  for (let turn = 0; turn < 3; turn++) await sleep(1)
  return pending
}

/** The three forms of one wait, each as an async call, so that one test serves them all. */
export const forms = [
  { name: 'awaited', call: (target, method, ...args) => target[method](...args) },
  { name: 'Sync', call: async (target, method, ...args) => target[`${method}Sync`](...args) },
  {
    name: 'try',
    call: async (target, method, ...args) =>
      target[`try${method[0].toUpperCase()}${method.slice(1)}`](...args),
  },
]

/** The codes with which each form of `wait` and `waitRange` fails, without repeats. */
export async function waitCodes(handle) {
  const codes = new Set()
  for (const { call } of forms) {
    for (const method of ['wait', 'waitRange']) codes.add(await rejectCode(call(handle, method, 1)))
  }
  return [...codes]
}

/** The codes with which each form of `publish` fails, without repeats. */
export async function publishCodes(producer) {
  const codes = new Set()
  for (const { call } of forms) codes.add(await rejectCode(call(producer, 'publish', stamp)))
  return [...codes]
}
