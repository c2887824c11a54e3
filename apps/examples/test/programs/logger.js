// Logs numbered lines through the example's destination, and then ends in the way that it is told to.
import { pino } from 'pino'
import { onExit } from 'signal-exit'
import { openDestination } from '../../dist/logging/destination.js'

const { path, count, ending, whenFull, padding = 0 } = JSON.parse(process.argv[2])
const destination = await openDestination(path, whenFull)
const logger = pino({ base: null, timestamp: false }, destination)
const logLast = () => logger.info('last')
if (ending.startsWith('SIG')) onExit(() => void logLast())
else process.on('exit', logLast)

for (let line = 0; line < count; line++) logger.info(`${line}`.padEnd(line % 100 === 99 ? padding : 0, 'é'))
console.log(destination.dropped)

if (ending === 'process.exit') process.exit(3)
if (ending === 'a throw') throw new Error('thrown')
if (ending === 'a rejection') void Promise.reject(new Error('rejected'))
if (ending === 'an exit listener that throws') {
  process.on('exit', () => {
    throw new Error('thrown')
  })
}
if (ending === 'an error handler that throws') {
  process.removeListener('exit', logLast).on('uncaughtException', (error) => {
    logLast()
    throw error
  })
  throw new Error('thrown')
}
if (ending === 'survives') {
  // Logs until a call fails, which the program outlives.
  const timer = setInterval(() => {
    try {
      logger.info('more')
    } catch (error) {
      console.error(`caught ${error.code}`)
      clearInterval(timer)
      process.removeListener('exit', logLast)
    }
  }, 50)
}
if (ending.startsWith('SIG')) {
  setInterval(() => {}, 1000)
  process.kill(process.pid, ending)
}
