// Runs the suites named on the command line under Node, Bun or Deno, and prints their results.
import process from 'node:process'
import { Worker } from 'node:worker_threads'
import { createSharedRing, watch, worker } from '@ring/threads'
import { acrossWorkers, webWorkers, workerUrl } from '../suite/across-workers.js'
import { allKinds, contract, localKinds, rejected, run, sharedKinds, sleep } from '../suite/contract.js'
import { handled, wire } from '../suite/graphs.js'
import { runSuites } from '../suite/runner.js'
import { stopping } from '../suite/stopping.js'
import { unshared } from '../suite/unshared.js'
import { Job } from '../workers/job.js'

const spawn = (file) => new Worker(workerUrl(file))

function typescript({ it, expect }) {
  const { graph, seen, publish } = wire(worker(() => spawn('typed-stage.ts')))
  if (process.versions.bun || process.versions.deno || process.features.typescript) {
    it('runs a worker written in TypeScript', async () => {
      await graph.start()
      await publish(1)
      await graph.shutdown()
      expect(seen).to.eql([handled(1)])
    })
  } else {
    it('says what to do about a worker written in TypeScript', async () => {
      expect((await rejected(graph.start())).message).to.match(/TypeScript: compile or bundle the worker/)
    })
  }
}

function terminated({ it, expect }) {
  it('reports a worker that was terminated', async () => {
    let thread
    const { graph } = wire(worker(() => (thread = spawn('stage.js')), { name: 'victim' }))
    await graph.start()
    void thread.terminate()
    expect((await rejected(graph.done)).message).to.match(/"victim" exited with code/)
  })
}

function endedThreads({ it, expect }) {
  for (const ending of ['returns', 'exits', 'throws', 'is terminated']) {
    it(`voids the claim of a worker that ${ending}`, async () => {
      const ring = createSharedRing({ size: 4, event: Job, producers: 'multi' })
      const [consumer, ticket] = [ring.consumer(), ring.share()]
      const thread = new Worker(new URL('leaver.js', import.meta.url), {
        workerData: { ticket, ending },
      })
      const ended = new Promise((resolve) => thread.on('exit', resolve).on('error', () => {}))
      if (ending === 'is terminated' && process.versions.deno) {
        expect(() => watch(thread, ticket)).to.throw(/does not tell/)
        return thread.terminate()
      }
      if (ending === 'is terminated')
        watch(
          thread.on('message', () => thread.terminate()),
          ticket,
        )
      await ended
      ring.producer().publishSync((job) => void (job.value = 2))
      const values = []
      consumer.poll((job) => void values.push(job.value))
      expect(values).to.eql([1, 2])
    })
  }
}

function blocked({ it, expect }) {
  it('blocks on a worker that blocks, and sees no deadlock', async () => {
    const ring = createSharedRing({ size: 2, event: Job })
    const [consumer, peer] = [ring.consumer(), spawn('peer.js')]
    peer.postMessage({ ticket: ring.producer().transfer(), count: 100 })
    // A worker needs its parent's event loop to start.
    await consumer.wait(1)
    const values = []
    for (const jobs of consumer.batchesSync()) jobs.forEach((job) => void values.push(job.value))
    await peer.terminate()
    expect(values).to.eql(run(0, 100))
  })
}

function idle({ it, expect }) {
  it('looks at an idle ring less than 100 times a second, and still hears of an event', async () => {
    const { graph, seen, publish } = wire(worker(() => spawn('stage.js')))
    await graph.start()
    await sleep(200)
    const { setTimeout } = globalThis
    let looks = 0
    globalThis.setTimeout = (...args) => (looks++, setTimeout(...args))
    const began = Date.now()
    await sleep(1000)
    globalThis.setTimeout = setTimeout
    expect(looks / (Date.now() - began)).to.be.below(0.1)
    await publish(1)
    await graph.shutdown()
    expect(seen).to.eql([handled(1)])
  })
}

const suites = {
  contract: contract(allKinds),
  'local contract': contract(localKinds),
  'shared contract': contract(sharedKinds),
  'node workers': acrossWorkers({ spawn, web: false }),
  'web workers': acrossWorkers(webWorkers),
  'node workers stopping': stopping({ spawn, web: false }),
  'web workers stopping': stopping(webWorkers),
  typescript,
  terminated,
  'ended threads': endedThreads,
  blocked,
  idle,
  unshared,
}

const chosen = process.argv.slice(2).map((name) => [name, suites[name]])
console.log(JSON.stringify(await runSuites(Object.fromEntries(chosen))))
