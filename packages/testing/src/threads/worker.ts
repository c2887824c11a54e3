import { workerData } from 'node:worker_threads'
import type { Briefing } from './messages.js'

// `@ring/threads` then keeps no list of this thread's rings, which it would look at between schedules.
Reflect.defineProperty(globalThis, Symbol.for('@ring/checker-thread'), { value: true })

const briefing: Briefing = workerData

// Node keeps the maps only of modules loaded after this, and the code under test may share some with the checker.
if (briefing.notes) process.setSourceMapsEnabled(true)
void import('./seat.js').then(({ takeSeat }) => takeSeat(briefing))
