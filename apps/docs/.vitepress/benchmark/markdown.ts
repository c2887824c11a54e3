/** Text that Markdown shows as it is. */
export function plain(text: string): string {
  return text.replace(/[\\`*_[\]<>|&{}]/g, (mark) => `&#${mark.charCodeAt(0)};`).replace(/[\r\n]+/g, ' ')
}

/** A table of plain text. The first `words` columns are set left, the rest right. */
export function table(head: string[], rows: string[][], words: number): string {
  const line = (cells: string[]): string => `| ${cells.join(' | ')} |`
  const rule = head.map((_, index) => (index < words ? '---' : '--:'))
  return [head.map(plain), rule, ...rows.map((row) => row.map(plain))].map(line).join('\n')
}

/** `document` with `text` between the comments `<!-- name ... -->` and `<!-- /name -->`. */
export function withBlock(document: string, name: string, text: string): string {
  const block = new RegExp(`(<!-- ${name}[^>]*-->)[^]*?(<!-- /${name} -->)`)
  if (!block.test(document)) throw new Error(`There is no block from <!-- ${name} --> to <!-- /${name} -->.`)
  return document.replace(block, (_, open, close) => `${open}\n\n${text}\n\n${close}`)
}
