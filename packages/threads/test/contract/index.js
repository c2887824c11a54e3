// The contract that every kind of ring keeps. It imports nothing from a host or a test runner, so it runs
// wherever the packages do. Each topic takes `{ describe, it, expect }` and a kind from kinds.js, and asks
// of `expect` only chai's `to.equal`, `to.eql` and `to.match`, with an optional message. A topic with
// `appliesTo(kind)` is for some kinds only.
export { ansa } from './ansa.js'
export { batches } from './batches.js'
export { claims } from './claims.js'
export { closing } from './closing.js'
export { consumers } from './consumers.js'
export { creation } from './creation.js'
export { deadlocks } from './deadlocks.js'
export { failing } from './failing.js'
export { loops } from './loops.js'
export { payloads } from './payloads.js'
export { publishing } from './publishing.js'
export { sequencers } from './sequencers.js'
export { sequences } from './sequences.js'
export { strategies } from './strategies.js'
export { waits } from './waits.js'
