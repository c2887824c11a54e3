import { createRing } from '@ring/core'
import * as threads from '@ring/threads'
import fc from 'fast-check'
import { beforeEach, describe, expect, it, onTestFinished, vi } from 'vitest'
import { openJournal } from '../../src/index.js'
import { EveryKind, everyKindAt } from '../fixtures/every-kind.js'
import {
  contentsOf,
  Note,
  open,
  read,
  replayed,
  ringError,
  ringFor,
  scratch,
  skipSyncs,
  start,
  write,
} from './helpers.js'

const { array, bool, bytes, f32, f64, i8, i16, i32, i64, oneOf, struct, text, u8, u16, u32, u64 } = threads

const RINGS = {
  shared: (journal, event) => ringFor(journal, { event }),
  local: () => createRing({ size: 64, factory: () => ({}) }),
}

/** Journals the values through a ring, and gives the journal. */
async function store(folder, event, values, kind = 'shared') {
  const journal = await open(folder, event)
  const { graph, producer } = await start(journal, RINGS[kind](journal, event))
  for (const value of values) producer.tryPublish((slot) => void Object.assign(slot, value))
  await graph.shutdown()
  return journal
}

const entriesOf = (values) => values.map((event, sequence) => ({ sequence, event }))

beforeEach(skipSyncs)

describe.each(['with', 'without'])('%s code generation', (generation) => {
  beforeEach(() => {
    if (generation === 'with') return
    const refusing = new Proxy(Function, {
      construct() {
        throw new EvalError('Code generation is forbidden')
      },
    })
    vi.stubGlobal('Function', refusing)
    onTestFinished(() => void vi.unstubAllGlobals())
  })

  it.each(['shared', 'local'])('gives back every kind of field from a %s ring', async (kind) => {
    const folder = scratch()
    const values = Array.from({ length: 30 }, (_, sequence) => everyKindAt(sequence))
    const journal = await store(folder, EveryKind, values, kind)
    expect(await replayed(journal)).toStrictEqual(entriesOf(values))
    expect(await read(folder)).toStrictEqual(entriesOf(values))
  })

  it('takes any name for a field', async () => {
    const names = ['constructor', 'toString', '7', 'a b', '"]) + (', '', '\ud800', 'frame']
    const folder = scratch()
    const value = Object.fromEntries(names.map((name, i) => [name, i]))
    await store(folder, struct(Object.fromEntries(names.map((name) => [name, u8]))), [value])
    expect(Object.entries((await read(folder))[0].event)).toEqual(Object.entries(value))
  })

  it.each([
    [u8, 256, RangeError],
    [i8, 1.5, RangeError],
    [i16, 40000, RangeError],
    [u16, -1, RangeError],
    [i32, NaN, RangeError],
    [u32, -1, RangeError],
    [f32, 0.1, RangeError],
    [f64, '1', TypeError],
    [f64, undefined, TypeError],
    [i64, 1, TypeError],
    [i64, 2n ** 63n, RangeError],
    [u64, -1n, RangeError],
    [bool, 1, TypeError],
    [oneOf('a', 'b'), 'c', RangeError],
    [oneOf('a'), undefined, TypeError],
    [text(3), 'éé', RangeError],
    [text(9), 'a\ud83d', RangeError],
    [text(9), null, TypeError],
    [bytes(1), new Uint8Array(2), TypeError],
    [bytes(1), [1], TypeError],
    [array(u8, 2), [1], TypeError],
    [array(u8, 2), [1, 256], RangeError],
    [array(text(1), 2), 'ab', TypeError],
    [struct({ a: u8 }), null, TypeError],
  ])('refuses a local value that it could not give back (%#)', async (field, value, Refusal) => {
    const folder = scratch()
    const { cause } = await store(folder, struct({ x: field }), [{ x: value }], 'local').catch(
      (error) => error,
    )
    expect(cause).toBeInstanceOf(Refusal)
    expect(cause.message).toMatch(/field x.* takes .*, but event 0 has/)
    expect(await read(folder)).toEqual([])
  })
})

it('gives back the events of random schemas', async () => {
  const leaf = (field, values) => fc.constant({ field, values })
  const { record } = fc.letrec((tie) => ({
    kind: fc.oneof(
      { maxDepth: 3 },
      leaf(i8, fc.integer({ min: -128, max: 127 })),
      leaf(u32, fc.nat()),
      leaf(f32, fc.float()),
      leaf(f64, fc.double()),
      leaf(i64, fc.bigInt(-(2n ** 63n), 2n ** 63n - 1n)),
      leaf(bool, fc.boolean()),
      leaf(text(200), fc.string({ unit: 'binary', maxLength: 50, size: 'max' })),
      leaf(bytes(70), fc.uint8Array({ maxLength: 70, size: 'max' })),
      leaf(text(), fc.string({ unit: 'binary', maxLength: 300, size: 'max' })),
      leaf(bytes(), fc.uint8Array({ maxLength: 300, size: 'max' })),
      fc.tuple(tie('kind'), fc.integer({ min: 1, max: 3 })).map(([{ field, values }, length]) => ({
        field: array(field, length),
        values: fc.array(values, { minLength: length, maxLength: length }),
      })),
      tie('record'),
    ),
    record: fc.array(tie('kind'), { minLength: 1, maxLength: 5 }).map((kinds) => {
      const named = (part) => Object.fromEntries(kinds.map((each, i) => [`f${i}`, each[part]]))
      return { field: struct(named('field')), values: fc.record(named('values'), { noNullPrototype: true }) }
    }),
  }))
  const cases = record.chain(({ field, values }) =>
    fc.tuple(fc.constant(field), fc.array(values, { minLength: 1 })),
  )
  const property = fc.asyncProperty(cases, async ([event, values]) => {
    const folder = scratch()
    await store(folder, event, values)
    expect(await read(folder)).toStrictEqual(entriesOf(values))
  })
  await fc.assert(property, { seed: 19, numRuns: 40 })
})

it('stores a lone surrogate from a shared ring as its followers saw it', async () => {
  const journal = await store(scratch(), Note, [{ label: 'a\ud83d' }])
  expect((await replayed(journal))[0].event.label).toBe('a\ufffd')
})

it('stores text and bytes at the length that they use', async () => {
  const folder = scratch()
  await store(folder, struct({ a: text(100_000), b: bytes(100_000) }), [{ a: 'x', b: [1] }])
  expect(Object.values(contentsOf(folder)).join('').length / 2).toBeLessThan(500)
})

it('stores payloads of every size, as they go round a small room', async () => {
  const event = struct({ line: text(), body: bytes() })
  const valueAt = (i) => ({
    line: 'é'.repeat((i * 7919) % 70_000),
    body: new Uint8Array((i * 104_729) % 90_000).fill(i),
  })
  const journal = await open(scratch(), event, { segmentBytes: 1 << 20 })
  const ring = ringFor(journal, { event, payloadBytes: 1 << 20, maxPayload: 1 << 18 })
  const { graph, producer } = await start(journal, ring)
  for (let i = 0; i < 200; i++) await producer.publish(valueAt(i))
  await graph.shutdown()
  let right = 0
  await journal.replay(({ line, body }, sequence) => {
    const due = valueAt(sequence)
    right += +(sequence === right && line === due.line && Buffer.compare(body, due.body) === 0)
  })
  expect(right).toBe(200)
})

it('replays events of the types that a ring gives, which can be kept and published again', async () => {
  const journal = await store(scratch(), EveryKind, [everyKindAt(0), everyKindAt(1)])
  const kept = []
  await journal.replay((event) => kept.push(event))
  expect(kept[0].levels).toEqual(Int16Array.of(0, -1, 7))
  expect(kept[1].legs.at(0).toJSON()).toEqual(everyKindAt(1).legs[0])
  const ring = threads.createSharedRing({ size: 1, event: EveryKind })
  const consumer = ring.consumer()
  ring.producer().tryPublish(kept[1])
  expect(consumer.tryWait(1).at(0).toJSON()).toEqual(everyKindAt(1))
})

describe('another schema', () => {
  it.each([
    [{ id: f32, label: text(16) }, 'field id is f32 where f64 was expected'],
    [{ id: f64, label: text(17) }, 'field label is text(17)'],
    [{ id: f64, label: text() }, 'field label is text() where text(16)'],
    [{ id: f64 }, 'field label is missing'],
    [{ id: f64, label: text(16), more: u8 }, 'field more was not expected'],
    [{ label: text(16), id: f64 }, 'field label stands where field id'],
  ])('is refused by name, and changes nothing (%#)', async (fields, words) => {
    const folder = scratch()
    await write(folder, [1])
    const before = contentsOf(folder)
    await expect(openJournal(folder, struct(fields))).rejects.toMatchObject(
      ringError('LAYOUT_MISMATCH', words),
    )
    expect(contentsOf(folder)).toEqual(before)
  })

  it('of the ring fails the graph, if a field would go unstored', async () => {
    const journal = await open(scratch(), struct({ legs: array(struct({ a: u8 }), 1) }))
    const event = struct({ legs: array(struct({ a: u8, b: u8 }), 1) })
    const { graph, producer, seen } = await start(journal, ringFor(journal, { event }))
    producer.tryPublish(() => {})
    await expect(graph.done).rejects.toMatchObject({ cause: ringError('LAYOUT_MISMATCH', 'legs[].b') })
    expect(seen).toEqual([])
  })
})
