import { pino } from 'pino'
import { openDestination } from './destination.js'

const path = process.argv[2]
if (!path) {
  console.error('Name the file to append to, as in: node main.js app.log')
  process.exit(1)
}

const logger = pino({}, await openDestination(path))
for (let order = 1; order <= 20_000; order++) logger.info(`order ${order} accepted`)
logger.warn('shutting down')
console.log(`Appended 20001 lines to ${path}`)
