import { Worker } from 'node:worker_threads'
import { worker } from '@ring/threads'

/** Worker stages that are replaced however often they die, and the means to end one. */
export class Crew {
  #live = new Set()
  deaths = 0

  constructor(file, ledger) {
    this.url = new URL(file, import.meta.url)
    this.ledger = ledger
  }

  stage(name, workerData) {
    const spawn = () => {
      const thread = new Worker(this.url, { workerData })
      this.#live.add(thread)
      return thread.on('exit', () => this.#live.delete(thread))
    }
    return worker(spawn, { name, restart: Infinity, onRestart() {} })
  }

  /** Terminates one, wherever it is: loading, parked or in the midst of a batch. */
  terminateOne(dice) {
    const thread = dice.pick([...this.#live])
    if (!this.#live.delete(thread)) return
    this.deaths++
    this.ledger.fault('workers terminated')
    void thread.terminate()
  }
}
