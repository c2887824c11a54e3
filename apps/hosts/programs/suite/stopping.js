import { worker } from '@ring/threads'
import { rejected, sleep } from './contract.js'
import { wire } from './graphs.js'

/** Workers that are ended in the midst of a handler, which some hosts let run on. */
export function stopping({ spawn, web }) {
  const browser = web && !globalThis.process
  // Deno never interrupts a busy worker of the web's kind.
  const unstoppable = web && 'Deno' in globalThis

  /** Starts a graph whose worker is busy with its first event. */
  async function busy(data, options) {
    const pulse = new Int32Array(new SharedArrayBuffer(8))
    const threads = []
    const restarts = []
    const beats = () => Atomics.load(pulse, 0)
    function spawnBusy() {
      threads.push(spawn('busy-stage.js'))
      threads.at(-1).postMessage({ pulse, ...data })
      return threads.at(-1)
    }
    const onRestart = (error) => void restarts.push({ message: error.message, beats: beats() })
    const { graph, seen, publish } = wire(worker(spawnBusy, { name: 'busy', onRestart, ...options }))
    await graph.start()
    await publish(0)
    while (beats() === 0) await sleep(1)
    /** The count after long enough for a worker that still runs to have raised it. */
    const laterBeats = () => sleep(100).then(beats)
    const release = () => Atomics.store(pulse, 1, 1)
    return { graph, seen, threads, restarts, beats, laterBeats, release }
  }

  return ({ it, expect }) => {
    if (unstoppable) {
      it('fails by name when a terminated worker does not stop', async () => {
        const { graph, release } = await busy({}, { haltTimeout: 1 })
        const failure = rejected(graph.done)
        await graph.halt()
        release()
        expect((await failure).message).to.match(/"busy" was terminated, but this host has not stopped it/)
      })
      return
    }

    for (const withoutLocks of browser ? [false, true] : [false]) {
      it(`ends a halt only when its worker has stopped${withoutLocks ? ', without Web Locks' : ''}`, async () => {
        const { graph, beats, laterBeats } = await busy({ withoutLocks }, { haltTimeout: 1 })
        const failure = rejected(graph.done)
        await graph.halt()
        expect(beats()).to.equal(await laterBeats())
        expect((await failure).message).to.match(/"busy" did not stop within 1 ms/)
      })
    }

    for (const [what, act, pattern] of [
      ['is terminated', undefined, browser ? /"busy" was terminated, or closed itself/ : /"busy" exited/],
      ...(browser ? [['closes itself', 'close', /"busy" was terminated, or closed itself/]] : []),
      ...(browser ? [['reports an error and runs on', 'report', /"busy".*stray/]] : []),
    ]) {
      it(`replaces a worker that ${what}, only when it has stopped`, async () => {
        const { graph, seen, threads, restarts, laterBeats } = await busy({ act }, { restart: 1 })
        if (!act) void threads[0].terminate()
        await graph.shutdown()
        expect(restarts.map(({ beats }) => beats)).to.eql([await laterBeats()])
        expect(restarts[0].message).to.match(pattern)
        expect(seen.map(({ value }) => value)).to.eql([0])
      })
    }
  }
}
