// Nothing is committed while the handler may hold it, or before its onBatchEnd has succeeded.
import { createRing, processEvents, processEventsSync } from '@ring/core'
import { setImmediate as turn } from 'node:timers/promises'
import { describe, expect, test } from 'vitest'

const boom = new Error('boom')
const fail = () => {
  throw boom
}

function waiting(count, close = true) {
  const ring = createRing({ size: 8, factory: () => ({ value: -1 }) })
  const consumer = ring.consumer()
  const producer = ring.producer()
  for (let n = 0; n < count; n++) producer.publishSync((event) => void (event.value = n))
  if (close) ring.close()
  return { ring, consumer, producer }
}

const later =
  (action) =>
  async (...args) => (await null, action(...args))

describe.each([
  ['processEventsSync', async (...args) => processEventsSync(...args), (action) => action],
  ['processEvents with async members', processEvents, later],
])('%s', (_name, run, member) => {
  /** Runs a handler that fails on `bad`, and gives each call with what was committed at the time. */
  async function logOf(count, bad, members) {
    const { consumer } = waiting(count)
    const log = []
    const note = (text) => log.push(`${text} @${consumer.sequence}`)
    await run(consumer, {
      onError: 'skip',
      onBatchStart: member((size) => note(`start ${size}`)),
      onEvent: member(({ value }, _, end) => (value === bad ? fail() : note(`${value}${end ? '.' : ''}`))),
      ...members?.(note),
    })
    return [...log, consumer.sequence]
  }

  test('a skip gives the rest as a new batch, and commits only after endOfBatch', async () => {
    expect(await logOf(5, 1, () => ({ maxBatchSize: 3 }))).toEqual([
      'start 3 @-1',
      '0 @-1',
      'start 1 @-1',
      '2. @-1',
      'start 2 @2',
      '3 @2',
      '4. @2',
      4,
    ])
  })

  test.each([
    [1, ['start 3 @-1', '0 @-1', 'end @-1', 'start 1 @-1', '2. @-1', 'end @-1', 2]],
    [2, ['start 3 @-1', '0 @-1', '1 @-1', 'end @-1', 2]],
  ])('onBatchEnd follows each onBatchStart when event %d of 3 is skipped', async (bad, expected) => {
    expect(await logOf(3, bad, (note) => ({ onBatchEnd: member(() => note('end')) }))).toEqual(expected)
  })

  test.each([
    ['retry', [0, 1, 'end', 'end', 'end']],
    ['rewind', [0, 1, 'end', 0, 1, 'end', 0, 1, 'end']],
  ])('an error in onBatchEnd can be met with %s, and its attempts are counted', async (verdict, expected) => {
    const { consumer } = waiting(2)
    const [log, errors] = [[], []]
    await run(consumer, {
      onEvent: ({ value }) => log.push(value),
      onBatchEnd: member(() => fail(log.push('end'))),
      onError(_, { phase, sequence, attempt }) {
        errors.push([phase, sequence, attempt, consumer.sequence])
        return attempt < 3 ? verdict : 'skip'
      },
    })
    expect([log, consumer.sequence]).toEqual([expected, 1])
    expect(errors).toEqual([1, 2, 3].map((attempt) => ['batchEnd', 0, attempt, -1]))
  })

  test.each([
    ['onEvent', { onEvent() {} }],
    ['onBatch', { onBatch() {} }],
    ['an onBatch that commits', { onBatch: (events) => events.forEach(() => {}) }],
  ])('a halt in onBatchEnd commits nothing of %s, and names the handler', async (_, handler) => {
    const { consumer } = waiting(2)
    const ending = run(consumer, { ...handler, name: 'journal', onBatchEnd: member(fail) })
    await expect(ending).rejects.toMatchObject({ cause: boom, message: expect.stringContaining('"journal"') })
    expect(consumer.sequence).toBe(-1)
  })

  test("onBatch's own commit of a part takes effect after onBatchEnd", async () => {
    const { consumer } = waiting(3)
    const log = []
    await run(consumer, {
      onBatch: member((events) => (log.push(events.first), events.commit(Math.min(2, events.size)))),
      onBatchEnd: member(() => log.push(`@${consumer.sequence}`)),
    })
    expect([log, consumer.sequence]).toEqual([[0, '@-1', 2, '@1'], 2])
  })

  test('a rewind in onBatchEnd repeats the flush if every event was released', async () => {
    let [release, flushes] = [undefined, 0]
    await run(waiting(2).consumer, {
      onStart: (controls) => void ({ release } = controls),
      onEvent: (_, sequence) => release(sequence),
      onBatchEnd: member(() => ++flushes === 1 && fail()),
      onError: () => 'rewind',
    })
    expect(flushes).toBe(2)
  })

  test('release frees no event that the handler has yet to be given', async () => {
    const { consumer } = waiting(3)
    const committed = []
    let release
    await run(consumer, {
      onStart: (...args) => void ({ release } = args[0]),
      onEvent: member(() => (release(2), committed.push(consumer.sequence))),
    })
    expect(committed).toEqual([0, 1, 2])
  })
})

test.each(['onBatchStart', 'onBatch', 'onBatchEnd'])(
  'a close during %s waits for the batch',
  async (hook) => {
    const { ring, consumer } = waiting(8, false)
    const free = []
    await processEvents(consumer, {
      onBatch() {},
      async [hook]() {
        consumer.close()
        await turn()
        free.push(ring.remainingCapacity)
      },
    })
    expect([free, consumer.sequence, ring.stats().consumers]).toEqual([[0], 7, []])
  },
)

test.each([
  ['returns', () => {}],
  ['throws', fail],
])('an onBatch that %s while its forEachAsync runs halts, even under skip', async (_, end) => {
  const { consumer } = waiting(3)
  const ending = processEvents(consumer, {
    onError: 'skip',
    onBatch: (events) => end(events.forEachAsync(() => turn())),
  })
  await expect(ending).rejects.toMatchObject({ code: 'FAILED', cause: { code: 'MISUSE' } })
  expect(consumer.sequence).toBe(-1)
})

test("an earlier run's release does nothing to the next run", async () => {
  const { consumer } = waiting(3)
  const stop = new AbortController()
  let stale
  const first = { onStart: ({ release }) => stop.abort((stale = release)), onEvent() {} }
  await processEvents(consumer, first, stop).catch(() => {})
  const committed = []
  await processEvents(consumer, (_, sequence) => (stale(sequence), committed.push(consumer.sequence)))
  expect(committed).toEqual([-1, -1, -1])
})

test('a consumer runs one handler at a time, and the next may start as soon as the last is aborted', async () => {
  const { ring, consumer, producer } = waiting(0, false)
  const stop = new AbortController()
  const seen = []
  const first = processEvents(consumer, { onStart: () => turn(), onEvent: fail }, stop).catch(
    (reason) => reason,
  )
  await expect(processEvents(consumer, fail)).rejects.toMatchObject({ code: 'MISUSE' })
  stop.abort('enough')
  const second = processEvents(consumer, ({ value }) => seen.push(value))
  await first
  await producer.publish((event) => void (event.value = 7))
  ring.close()
  await second
  expect([await first, seen]).toEqual(['enough', [7]])
})

test('a loop that was aborted in its onStart takes no batch from the next', async () => {
  const { consumer } = waiting(3)
  const stop = new AbortController()
  const firsts = []
  const first = processEvents(consumer, { onStart: () => turn(), onEvent: fail }, stop).catch(() => {})
  stop.abort()
  await processEvents(consumer, { onBatch: ({ first }) => (firsts.push(first), turn().then(turn)) })
  await first
  expect(firsts).toEqual([0])
})

test('a forEachAsync whose callback returns no promise has finished when it returns', () => {
  const ring = createRing({ size: 1 << 17, factory: () => ({}) })
  const consumer = ring.consumer()
  ring.producer().tryWait(ring.size).commit()
  void consumer.tryWait(ring.size).forEachAsync(() => {})
  expect(consumer.sequence).toBe(ring.size - 1)
})
