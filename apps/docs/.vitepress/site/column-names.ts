import type { MarkdownRenderer } from 'vitepress'

/** Gives each table cell its column's heading as `data-column`, which `.stacked-tables` shows on a phone. */
export function nameColumns(markdown: MarkdownRenderer): void {
  markdown.core.ruler.push('column-names', ({ tokens }) => {
    let names: string[] = []
    let column = 0
    for (const [index, token] of tokens.entries()) {
      if (token.type === 'table_open') names = []
      if (token.type === 'tr_open') column = 0
      if (token.type === 'th_open')
        names.push((tokens[index + 1]?.children ?? []).map(({ content }) => content).join(''))
      if (token.type === 'td_open') token.attrSet('data-column', names[column++] ?? '')
    }
  })
}
