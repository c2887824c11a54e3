import * as topics from '../../../../packages/threads/test/contract/index.js'

export * from '../../../../packages/threads/test/contract/kinds.js'
export * from '../../../../packages/threads/test/contract/probes.js'

/** The contract suite over some kinds of ring. */
export const contract = (kinds) => (tools) => {
  for (const kind of kinds) {
    for (const [name, topic] of Object.entries(topics)) {
      if (topic.appliesTo?.(kind) !== false)
        tools.describe(`${kind.name} > ${name}`, () => topic(tools, kind))
    }
  }
}
