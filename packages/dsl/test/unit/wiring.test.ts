import { aggregate, disruptor, mutating, pool } from '@ring/dsl'
import { describe, expect, test } from 'vitest'
import {
  boom,
  fail,
  fill,
  latch,
  range,
  recorder,
  remote,
  setUp,
  sleep,
  turn,
  until,
} from '../fixtures/graphs.js'

const named = (...names) => names.map((name) => recorder(name))

describe.each(['local', 'shared'])('on a %s ring', (kind) => {
  test('handlers wired after 6 events each start at 5', async () => {
    const { graph, publish } = setUp(kind)
    await publish(6)
    const [a, b, c] = named('a', 'b', 'c')
    graph.handleEventsWith(a).andThen(b).andThen(c)
    expect(graph.stats().stages).toMatchObject(['a', 'b', 'c'].map((name) => ({ name, sequence: 5, lag: 0 })))
    await publish(2)
    expect(graph.stats()).toMatchObject({
      cursor: 7,
      remainingCapacity: 14,
      stages: [{ lag: 2 }, { lag: 2 }, { lag: 2 }],
    })
    await graph.shutdown()
    expect([a.seen, b.seen, c.seen]).toEqual([
      [6, 7],
      [6, 7],
      [6, 7],
    ])
  })

  test.each([
    ['andThen', (graph, a, b, c) => graph.handleEventsWith(a, b).andThen(c)],
    ['after', (graph, a, b, c) => (graph.handleEventsWith(a, b), graph.after(a, b).handleEventsWith(c))],
    ['and', (graph, a, b, c) => graph.handleEventsWith(a).and(graph.handleEventsWith(b)).andThen(c)],
  ])('with %s, C sees nothing until both A and B are released', async (_how, wire) => {
    const { graph, publish } = setUp(kind)
    const [first, second] = [latch(), latch()]
    const [a, b, c] = [recorder('a', () => first.opened), recorder('b', () => second.opened), recorder('c')]
    wire(graph, a, b, c)
    await graph.start()
    await publish(2)
    first.open()
    await until(() => graph.stats().stages[0].lag === 0)
    await turn()
    expect(c.seen).toEqual([])
    second.open()
    await graph.shutdown()
    expect(c.seen).toEqual([0, 1])
  })

  test('a held handler lets exactly 4 publishes into a ring of 4', async () => {
    const { graph, ring, publish } = setUp(kind, 4)
    const held = latch()
    graph.handleEventsWith(() => held.opened)
    await graph.start()
    const publishing = publish(9)
    await until(() => ring.cursor === 3)
    await sleep(5)
    expect(ring.cursor).toBe(3)
    held.open()
    await publishing
    await graph.shutdown()
  })

  test('a handler that publishes to its own full ring is refused, not hung', async () => {
    const { graph, producer, publish } = setUp(kind, 1)
    let outcomes
    graph.handleEventsWith(() => {
      outcomes = [producer.tryPublish(fill)]
      try {
        producer.publishSync(fill)
      } catch (error) {
        outcomes.push(error.code)
      }
    })
    await publish(1)
    await graph.start()
    await graph.flush()
    expect(outcomes).toEqual([false, 'WOULD_DEADLOCK'])
    await graph.shutdown()
  })

  test("a group's consumer pulls what a writer has written", async () => {
    const { graph, publish } = setUp(kind, 2)
    const consumer = graph.handleEventsWith(mutating((event) => (event.doubled = event.value * 2))).consumer()
    await graph.start()
    const ending = publish(5).then(() => graph.shutdown())
    const seen = []
    for await (const events of consumer.batches()) events.forEach(({ doubled }) => seen.push(doubled))
    await ending
    expect(seen).toEqual([0, 2, 4, 6, 8])
  })
})

describe('a wiring mistake names its stages and wires nothing', () => {
  test.each([
    ['after an unknown stage', (g, a, b) => g.after(b), /"b".*not in this graph.*"a"/],
    ['a policy for an unknown stage', (g, a, b) => g.handleExceptionsFor(b), /"b"/],
    ['one handler twice', (g, a, b) => g.handleEventsWith(b, a), /"a" is in this graph already/],
    ['one handler twice at once', (g, a, b) => g.handleEventsWith(b, b), /"b" is in this graph already/],
    ['a wired handler in a pool', (g, a, b) => g.handleEventsWith(pool([a, b])), /"a" is in this/],
    ['a writer beside a reader', (g, a, b) => g.handleEventsWith(mutating(b)), /"b" writes.*"a" runs beside/],
    ['a reader beside a writer', (g, a, b, c) => g.after(a).andThen(mutating(b), c), /"b" writes.*"c" runs/],
    [
      'two writers of a field',
      (g, a, b, c) => g.handleEventsWith(mutating(b, ['key', 'value']), mutating(c, ['value'])),
      /"b" and "c".*"value"/,
    ],
    ['a worker on a local ring', (g) => g.handleEventsWith(remote().stage), /"remote".*createSharedRing/],
    [
      'a key that is no field',
      (g, a, b) => g.handleEventsWith(pool([b], { key: 'sybmol' })),
      /pool\(b\).*"sybmol"/,
    ],
    [
      'a pool that writes its key',
      (g, a, b) => g.handleEventsWith(mutating(pool([b], { key: 'key' }), ['key'])),
      /pool\(b\).*its own key/,
    ],
    [
      'a group of another graph',
      (g, a, b) => g.after(a).and(setUp('local').graph.handleEventsWith(b)),
      /"a".*same graph/,
    ],
    ['more stages than the ring holds', (g) => g.handleEventsWith(...named(...'wxyz')), /maxConsumers/],
    ['no stage', (g) => g.handleEventsWith(), /At least one/],
    ['an array', (g, a, b) => g.handleEventsWith([b]), /spread/],
    ['undefined', (g, a, b) => g.handleEventsWith(b, undefined), /must be a function/],
    ['an empty pool', () => pool([]), /at least one/],
    ['a pool in a pool', (g, a, b) => pool([pool([b])]), /list its members/],
    ['a writer in a pool', (g, a, b) => pool([mutating(b)]), /mutating\(pool/],
    ['a worker in an aggregate', (g, a, b) => aggregate(b, remote().stage), /"remote" is a stage/],
    ['a bad policy', (g) => g.setDefaultExceptionHandler('retry'), /"retry"/],
    ['no ring', () => disruptor({}), /must be a ring/],
  ])('%s', (_mistake, make, message) => {
    const { graph, ring } = setUp('local', 4, { maxConsumers: 4 })
    const [a, b, c] = named('a', 'b', 'c')
    graph.handleEventsWith(a)
    expect(() => make(graph, a, b, c)).toThrow(message)
    expect(ring.stats().consumers).toHaveLength(1)
    graph.handleEventsWith(b, c, () => {})
  })

  test('starting twice, and wiring after start', async () => {
    const { graph } = setUp('local')
    const group = graph.handleEventsWith(recorder('a'))
    await graph.start()
    await expect(graph.start()).rejects.toMatchObject({
      code: 'MISUSE',
      message: expect.stringMatching(/"a"/),
    })
    expect(() => group.andThen(recorder('b'))).toThrow(/"b".*attach/)
    expect(() => graph.setDefaultExceptionHandler('skip')).toThrow(/before start/)
    await graph.shutdown()
  })

  test('following one member of a pool', () => {
    const { graph } = setUp('local')
    const [a, b] = named('a', 'b')
    graph.handleEventsWith(pool([a, b]))
    expect(() => graph.after(a)).toThrow(/"a".*pool\(a, b\)/)
  })
})

test('a writer is beside every stage that is neither before nor after it', () => {
  const { graph } = setUp('local')
  const [a, b, c, d, writer] = named('a', 'b', 'c', 'd', 'writer')
  graph.handleEventsWith(a).andThen(b)
  graph.handleEventsWith(mutating(c, ['key']), mutating(d, ['value']))
  expect(() => graph.after(a, c, d).andThen(mutating(writer))).toThrow(/"writer".*"b"/)
  graph.after(b, c, d).andThen(mutating(writer))
  expect(() => graph.after(b).consumer({ name: 'tap' })).toThrow(/"writer".*"tap"/)
  graph.after(writer).andThen(() => {})
})

test('a stage is named by itself, its function or its class, and no two alike', () => {
  const { graph } = setUp('local')
  class Journal {
    onEvent() {}
  }
  graph.handleEventsWith(fail, new Journal(), new Journal(), () => {}, recorder('x'.repeat(500)))
  expect(graph.stats().stages.map(({ name }) => name)).toEqual([
    'fail',
    'Journal',
    'Journal 2',
    'stage 1',
    'x'.repeat(120),
  ])
})

test('toMermaid draws the graph', () => {
  const { graph } = setUp('local')
  const [a, b, c, d] = named('a', 'b', 'c', 'd')
  graph.handleEventsWith(a, b).andThen(pool([c, d], { key: 'symbol' }))
  expect(graph.toMermaid().split(/\n */)).toEqual([
    'flowchart LR',
    'ring(("ring"))',
    's0["a"]',
    'ring --> s0',
    's1["b"]',
    'ring --> s1',
    'subgraph s2 ["pool by symbol"]',
    's2m0["c"]',
    's2m1["d"]',
    'end',
    's0 --> s2',
    's1 --> s2',
  ])
})

test.each([
  '"] --> x["',
  '<img src=x>',
  'a\nclick s0 call f()',
  '`**b**`',
  '%%{init:{}}%%',
  '#35; &amp;',
  '$$x$$ fa:fa-car',
  'é😀',
])('the name %j stays text in toMermaid', (name) => {
  const { graph } = setUp('local')
  graph.handleEventsWith(recorder(name))
  const lines = graph.toMermaid().split('\n')
  const [, label] = /^ {2}s0\["((?:[\p{L}\p{N} ]|#\d+;)*)"\]$/u.exec(lines[2])
  expect(label.replace(/#(\d+);/g, (_all, code) => String.fromCodePoint(code))).toBe(name)
  expect(lines).toHaveLength(4)
})

describe('aggregate', () => {
  test('gives each event to its handlers in turn, as one stage', async () => {
    const { graph, publish } = setUp('local')
    const log = []
    const [a, b] = [
      recorder('a', ({ value }) => sleep(1).then(() => log.push(`a${value}`))),
      recorder('b', ({ value }) => log.push(`b${value}`)),
    ]
    graph.handleEventsWith(aggregate(a, b))
    await publish(2)
    await graph.shutdown()
    expect(log).toEqual(['a0', 'b0', 'a1', 'b1'])
    expect([a.hooks, b.hooks]).toEqual([
      ['start', 'shutdown'],
      ['start', 'shutdown'],
    ])
    expect(graph.stats().stages).toMatchObject([{ name: 'a+b', sequence: 1, lag: 0 }])
  })

  test.each([
    ['retry', range(0, 2), range(0, 2)],
    ['skip', range(0, 2), [0, 2]],
    ['rewind', [0, 1, 0, 1, 2], [0, 0, 1, 2]],
  ])('after a %s, each handler has seen what it should', async (verdict, first, second) => {
    const { graph, publish } = setUp('local')
    let failures = 1
    const [a, b] = [recorder('a'), recorder('b', ({ value }) => value === 1 && failures-- > 0 && fail())]
    graph.setDefaultExceptionHandler(() => verdict).handleEventsWith(aggregate(a, b))
    await publish(3)
    await graph.shutdown()
    expect([a.seen, b.seen]).toEqual([first, second])
  })

  test.each(['skip', 'retry'])('after a %s in one onStart, each other has run once', async (verdict) => {
    const { graph } = setUp('local')
    let failures = 1
    const [a, b] = named('a', 'b')
    const flaky = { onEvent() {}, onStart: async () => failures-- > 0 && fail() }
    graph.setDefaultExceptionHandler(() => verdict).handleEventsWith(aggregate(a, flaky, b))
    await graph.start()
    expect([a.hooks, b.hooks, failures]).toEqual([['start'], ['start'], verdict === 'skip' ? 0 : -1])
    await graph.shutdown()
  })

  test('releases only what all its handlers have, and shuts all down though one throws', async () => {
    const { graph, publish } = setUp('local')
    const positions = []
    const releasing = (behind) => ({
      onStart({ release }) {
        this.release = release
      },
      onEvent(_event, sequence) {
        this.release(sequence - behind)
        positions.push(graph.stats().stages[0].sequence)
      },
      onShutdown: () => (positions.push('shutdown'), fail()),
    })
    graph.handleEventsWith(aggregate(releasing(0), releasing(1)))
    await publish(3)
    await expect(graph.shutdown()).rejects.toMatchObject({ cause: boom })
    expect(positions).toEqual([-1, -1, -1, 0, 0, 1, 'shutdown', 'shutdown'])
  })
})
