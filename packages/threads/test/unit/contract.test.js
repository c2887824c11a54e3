import { describe, expect, it } from 'vitest'
import * as topics from '../contract/index.js'
import { allKinds } from '../contract/kinds.js'

describe.each(allKinds)('$name', (kind) => {
  for (const [name, topic] of Object.entries(topics)) {
    if (topic.appliesTo?.(kind) !== false) describe(name, () => topic({ describe, it, expect }, kind))
  }
})
