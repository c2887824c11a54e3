import { it } from 'vitest'
import { allKinds } from '../contract/kinds.js'
import { checkPayloadsAgainstArray } from '../model/payloads.js'
import { checkAgainstArray } from '../model/property.js'

it.each(allKinds)('a $name ring behaves as a plain array does', (kind) => {
  checkAgainstArray(kind, { seed: 2, numRuns: 250 })
})

it.each(['single', 'multi'])('the payloads of a %s-producer ring are those of a plain array', (producers) => {
  checkPayloadsAgainstArray(producers, { seed: 17, numRuns: 200 })
})
