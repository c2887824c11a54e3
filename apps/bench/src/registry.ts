import { checker } from './checker/study.js'
import { growth } from './growth/study.js'
import type { Scenario } from './harness/scenario.js'
import { everyday } from './rows/everyday.js'
import { graphs } from './rows/graph.js'
import { bus } from './rows/bus.js'
import { logging } from './rows/logging.js'
import { journal } from './rows/journal.js'
import { multiBatch, multiOne } from './rows/multi.js'
import { nats } from './rows/nats.js'
import { record } from './rows/record.js'
import { roundTrip } from './rows/round-trip.js'
import { topologies } from './rows/topologies.js'
import { batch, one } from './rows/unicast.js'
import { variants } from './rows/variants.js'
import { idle } from './studies/idle.js'
import { latency, offeredRate } from './studies/latency.js'
import { memory } from './studies/memory.js'
import { recovery } from './studies/recovery.js'
import { consumers, sizes } from './studies/scaling.js'

/** Every scenario, in the order in which they run and are reported. */
export const SCENARIOS: Scenario[] = [
  one,
  batch,
  multiOne,
  multiBatch,
  record,
  roundTrip,
  ...topologies,
  ...graphs,
  ...everyday,
  ...bus,
  ...logging,
  ...variants,
  journal,
  ...nats,
  offeredRate,
  latency,
  sizes,
  consumers,
  memory,
  growth,
  recovery,
  idle,
  checker,
]
