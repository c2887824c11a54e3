import { stagesOf, type Node } from './node.js'

/** All but letters, digits and spaces become entity codes, so no name is read as Mermaid, Markdown or HTML. */
function label(text: string): string {
  return `["${text.replace(/[^\p{L}\p{N} ]|^ /gu, (character) => `#${character.codePointAt(0)};`)}"]`
}

export function toMermaid(nodes: readonly Node[]): string {
  const id = (node: Node): string => `s${nodes.indexOf(node)}`
  const lines = ['ring(("ring"))']
  for (const node of nodes) {
    const { pool, name, after } = node
    if (pool) {
      lines.push(`subgraph ${id(node)} ${label(pool.key === undefined ? 'pool' : `pool by ${pool.key}`)}`)
      lines.push(
        ...stagesOf([node]).map((stage, index) => `  ${id(node)}m${index}${label(stage.name)}`),
        'end',
      )
    } else lines.push(id(node) + label(name))
    for (const from of after.length > 0 ? after.map(id) : ['ring']) lines.push(`${from} --> ${id(node)}`)
  }
  return ['flowchart LR', ...lines.map((line) => `  ${line}`)].join('\n')
}
