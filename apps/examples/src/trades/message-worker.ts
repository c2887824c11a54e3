import { parentPort } from 'node:worker_threads'
import { validator } from './stages/validator.js'
import type { Trade } from './trade.js'

const port = parentPort!
const stage = validator()
let sequence = 0

port.postMessage('ready')
port.on('message', (trades: Trade[] | null) => {
  if (trades === null) return port.close()
  trades.forEach((trade, i) => stage.onEvent(trade, sequence++, i === trades.length - 1))
  port.postMessage('done')
})
