import { describe } from 'vitest'
import { prove } from './cases.js'

describe('two producers race for the last payload room', () => {
  prove('payloads', [
    [2, { room: 5, filled: 1, plans: [['try'], ['try']], reads: false }],
    [1, { room: 4, filled: 1, plans: [['publish'], ['publish']] }],
    [1, { room: 5, plans: [['batch'], ['publish']] }],
  ])
})

describe('room that a void or an empty event did not use goes to the producer that waits for it', () => {
  prove('payloads', [
    [1, { room: 3, plans: [['void'], ['publish']] }],
    [1, { room: 4, filled: 1, plans: [['empty'], ['publish']], batch: 3 }],
  ])
})

describe('a consumer frees the room for one producer, across its end', () => {
  prove('payloads', [
    [2, { producers: 'single', room: 3, plans: [['publish', 'void', 'publish']] }],
    [2, { producers: 'single', room: 5, filled: 1, plans: [['publish', 'publish']], batch: 3 }],
  ])
})

describe('a producer that is killed gives its room back', () => {
  prove('payloads', [[1, { room: 2, plans: [['void'], ['empty']], reads: false, killed: true }]])
})
