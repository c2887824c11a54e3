import { Worker } from 'node:worker_threads'
import { pool } from '@ring/dsl'
import { worker } from '@ring/threads'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { range, setUp, turn } from '../fixtures/graphs.js'
import { EVENTS, MAX_STAGES, handlerOf, newLedger } from '../fixtures/random-stage.js'

const someEvents = fc.uniqueArray(fc.nat(EVENTS - 1), { maxLength: 4 })

function graphs(remote, maxLength) {
  const plan = fc.record({
    form: fc.constantFrom('event', 'collector', 'batch', 'aggregate', 'stage'),
    /** A pool has three members, which are one handler if it is `repeated`. */
    sharing: fc.constantFrom('alone', 'alone', 'pool', 'keyed'),
    repeated: fc.boolean(),
    remote: remote ? fc.boolean() : fc.constant(false),
    /** Bit n says whether it follows stage n. */
    follows: fc.nat(63),
    maxBatchSize: fc.constantFrom(1, 3, Infinity),
    delays: fc.array(fc.constantFrom('none', 'none', 'microtask', 'turn'), { minLength: 1, maxLength: 5 }),
    /** Each fails once, and is tried again. */
    retried: someEvents,
    skipped: someEvents,
    /** After how many publishes it is detached, or loses a member, and how the first call gives up. */
    leaves: fc.option(
      fc.record({
        after: fc.nat(EVENTS - 1),
        givesUp: fc.constantFrom('never', 'timeout', 'abort at once', 'abort after a turn'),
        triesAgain: fc.boolean(),
      }),
      { freq: 3 },
    ),
  })
  return fc.record({
    kind: remote ? fc.constant('shared') : fc.constantFrom('local', 'shared'),
    size: fc.constantFrom(1, 2, 8),
    producers: fc.constantFrom('single', 'multi'),
    plans: fc.array(plan, { minLength: 1, maxLength }),
    fatal: fc.option(fc.record({ stage: fc.nat(MAX_STAGES - 1), value: fc.nat(EVENTS - 1) }), { freq: 2 }),
  })
}

function stepOf(settings) {
  const { form, sharing, repeated, remote } = settings.plan
  const spawn = () =>
    new Worker(new URL('../fixtures/random-stage.js', import.meta.url), { workerData: settings })
  const make = () => (remote && form !== 'stage' ? worker(spawn) : handlerOf(settings))
  if (sharing === 'alone') return make()
  // A collector has state of its own, so it cannot be listed twice on one thread.
  const members = repeated && form !== 'collector' ? Array(3).fill(make()) : [make(), make(), make()]
  return pool(members, sharing === 'keyed' ? { key: 'key' } : {})
}

/** Detaches a node or one of its members as its plan says, and notes whether that should have removed a stage. */
async function detach(graph, node, ledger) {
  const { index, step, plan } = node
  const { givesUp, triesAgain } = plan.leaves
  const alone = plan.sharing === 'alone'
  function call(options) {
    if (alone) Atomics.store(ledger.owed, index, Math.min(ledger.owed[index], graph.ring.cursor + 1))
    return graph.detach(alone ? step : step.members[1], options)
  }
  const stop = new AbortController()
  const first = call(
    givesUp === 'never' ? undefined : givesUp === 'timeout' ? { timeout: 0 } : { signal: stop.signal },
  )
  if (givesUp === 'abort at once') stop.abort('enough')
  else void turn().then(() => stop.abort('enough'))
  try {
    await first
  } catch (error) {
    if (error !== 'enough' && error.code !== 'TIMEOUT') throw error
    // A stage that had stopped reading goes on leaving. Any other must stay.
    const states = graph
      .stats()
      .stages.filter(({ name }) => node.names.includes(name))
      .map(({ state }) => state)
    const stays =
      states.length === node.names.length && !states.some((state) => /leaving|stopping|ended/.test(state))
    if (stays && !triesAgain) return void Atomics.store(ledger.owed, index, EVENTS)
    await call()
  }
  node.removed = 1
}

async function check({ kind, size, producers, plans, fatal }) {
  const { graph, publish } = setUp(kind, size, { producers })
  const ledger = newLedger()
  const nodes = []
  for (const [index, plan] of plans.entries()) {
    const after = nodes.filter((_node, other) => (plan.follows >> other) & 1)
    const ancestors = [...new Set(after.flatMap((node) => [node.index, ...node.ancestors]))]
    const step = stepOf({ plan, index, ancestors, fatal, ledger })
    const before = graph.stats().stages.length
    ;(after.length > 0 ? graph.after(...after.map(({ step }) => step)) : graph).handleEventsWith(step)
    const names = graph
      .stats()
      .stages.slice(before)
      .map(({ name }) => name)
    nodes.push({ plan, index, ancestors, step, names, removed: 0 })
  }

  const calls = [graph.start().catch((error) => error)]
  const feeding = async () => {
    for (let count = 0; count < EVENTS; count++) {
      for (const node of nodes.filter(({ plan }) => plan.leaves?.after === count))
        calls.push(detach(graph, node, ledger).catch((error) => error))
      await publish(1)
    }
  }
  await feeding().catch(() => {})
  const errors = (await Promise.all(calls)).filter(Boolean)
  const failure = await graph.shutdown().catch((error) => error)

  expect([ledger.early[0], ledger.overwritten[0]]).toEqual([0, 0])
  for (const error of errors) expect(error).toBe(failure)
  if (failure || (fatal && fatal.stage < nodes.length && fatal.value < ledger.owed[fatal.stage]))
    expect(failure?.cause.message).toBe('fatal')
  for (const node of nodes) checkNode(node, ledger, failure ? undefined : graph.stats().stages)
}

/** `stats` is given if the graph did not fail. */
function checkNode({ plan, index, names, removed }, ledger, stats) {
  const counts = [...ledger.finished[index]]
  expect(Math.max(...counts, ...ledger.seenFirst[index])).toBeLessThanOrEqual(1)
  const finished = range(0, EVENTS - 1).filter((n) => counts[n] === 1)
  // A collector finishes a skipped event before those that it holds.
  const ordered = finished.filter((n) => plan.form !== 'collector' || !plan.skipped.includes(n))
  const groups = {
    alone: [ordered],
    pool: [],
    keyed: range(0, 6).map((key) => ordered.filter((n) => n % 7 === key)),
  }
  for (const group of groups[plan.sharing]) {
    expect(group.toSorted((a, b) => ledger.finishedAt[index][a] - ledger.finishedAt[index][b])).toEqual(group)
  }
  if (!stats) return
  const owed = range(0, ledger.owed[index] - 1)
  expect(finished.slice(0, owed.length)).toEqual(owed)
  if (plan.form === 'aggregate') expect(finished.filter((n) => !ledger.seenFirst[index][n])).toEqual([])
  const rows = stats.filter(({ name }) => names.includes(name))
  expect(rows).toHaveLength(names.length - removed)
  if (removed === 0 && plan.form !== 'batch' && plan.form !== 'stage')
    expect(rows.reduce((sum, { skipped }) => sum + skipped, 0)).toBe(plan.skipped.length)
}

test('in a random graph each stage sees each event once, and only after all that it follows', async () => {
  await fc.assert(fc.asyncProperty(graphs(false, MAX_STAGES), check), { seed: 4, numRuns: 300 })
})

test('the same holds when stages run in workers', async () => {
  await fc.assert(fc.asyncProperty(graphs(true, 3), check), { seed: 5, numRuns: 16, endOnFailure: true })
})
