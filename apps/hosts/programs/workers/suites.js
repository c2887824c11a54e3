// A page may not block, so the contract's Sync calls on shared rings run here.
import { acrossWorkers, webWorkers } from '../suite/across-workers.js'
import { allKinds, contract } from '../suite/contract.js'
import { runSuites } from '../suite/runner.js'

// Under Puppeteer, Firefox 153 now and then freezes when a worker starts a worker, even with no Ring
// in either. So in Firefox these cases run only on a page.
const nested = navigator.userAgent.includes('Firefox') ? {} : { 'nested workers': acrossWorkers(webWorkers) }

runSuites({ contract: contract(allKinds), ...nested }).then(postMessage)
