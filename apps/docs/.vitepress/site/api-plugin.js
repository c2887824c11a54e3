import { Converter, makeRecursiveVisitor, ReflectionKind } from 'typedoc'
import { MarkdownTheme } from 'typedoc-plugin-markdown'
import { entryPoints } from './entry-points.js'

/** The documented types that a signature mentions. */
function typesIn({ parameters = [], type }) {
  const found = new Set()
  const visitor = makeRecursiveVisitor({
    reference: ({ reflection }) => reflection?.kindOf(ReflectionKind.SomeExport) && found.add(reflection),
    reflection({ declaration: { children = [], signatures = [] } }) {
      for (const child of children) child.type?.visit(visitor)
      for (const each of signatures.flatMap(typesIn)) found.add(each)
    },
  })
  for (const each of [...parameters.map(({ type }) => type), type]) each?.visit(visitor)
  return [...found]
}

/** Shows a signature once, as code with links below it, and not again as tables. */
class CompactTheme extends MarkdownTheme {
  getRenderContext(page) {
    const context = super.getRenderContext(page)
    const { partials } = context
    partials.signature = (signature, { accessor, headingLevel }) => {
      const { comment = signature.parent.comment, parameters } = signature
      const links = typesIn(signature).map((type) => `[\`${type.name}\`](${context.urlTo(type)})`)
      return [
        partials.signatureTitle(signature, { accessor }),
        comment && partials.comment(comment, { headingLevel }),
        parameters?.some(({ comment }) => comment) && partials.parametersTable(parameters),
        links.length > 0 && `See ${links.join(', ')}.`,
      ]
        .filter(Boolean)
        .join('\n\n')
    }
    partials.inheritance = () => ''
    return context
  }
}

export function load({ converter, renderer }) {
  renderer.defineTheme('compact', CompactTheme)
  // Deprecated names still work, but are left out, so that nobody starts to use them.
  converter.on(
    Converter.EVENT_RESOLVE_BEGIN,
    ({ project }) => {
      for (const reflection of project.getReflectionsByKind(ReflectionKind.SomeExport))
        if (reflection.isDeprecated()) project.removeReflection(reflection)
    },
    // Before the plugin that gives a page to each unexported type that the remaining names mention.
    2e9,
  )
  // Names each module as it is imported.
  converter.on(Converter.EVENT_CREATE_DECLARATION, (context, reflection) => {
    const file = context.getSymbolFromReflection(reflection)?.valueDeclaration?.fileName
    const entry = entryPoints.find((entry) => entry.file === file)
    if (entry) reflection.name = entry.name
  })
}
