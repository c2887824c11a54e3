// Runs the suites named in the page's address, and leaves their results in `outcome`.
import { acrossWorkers, webWorkers } from '../suite/across-workers.js'
import { contract, localKinds } from '../suite/contract.js'
import { runSuites } from '../suite/runner.js'
import { stopping } from '../suite/stopping.js'
import { unshared } from '../suite/unshared.js'
import { audio } from './audio.js'
import { forbidden, forbiddenLater } from './code-generation.js'
import { pageThread } from './page-thread.js'

const suites = {
  'web workers': acrossWorkers(webWorkers),
  'local contract': contract(localKinds),
  stopping: stopping(webWorkers),
  'page thread': pageThread,
  'forbidden later': forbiddenLater,
  forbidden,
  audio,
  unshared,
}

const inWorker = () =>
  new Promise((resolve, reject) => {
    const worker = webWorkers.spawn('suites.js')
    worker.onmessage = ({ data }) => resolve(data)
    worker.onerror = ({ message }) => reject(new Error(message))
  })

const names = new URLSearchParams(location.search).getAll('suite')
const results = names.includes('in a worker')
  ? inWorker()
  : runSuites(Object.fromEntries(names.map((name) => [name, suites[name]])))
results.then(
  (outcome) => (globalThis.outcome = outcome),
  (error) => (globalThis.outcome = { page: { passed: 0, failures: [String(error)] } }),
)
