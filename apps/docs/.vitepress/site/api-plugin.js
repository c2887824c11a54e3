import { Comment, Converter, makeRecursiveVisitor, ReflectionKind } from 'typedoc'
import { MarkdownTheme } from 'typedoc-plugin-markdown'
import { entryPoints } from './entry-points.js'

/** Classes that a user only gets from one function and passes to another, so their members are not shown. */
const OPAQUE = ['Pool', 'Mutating']

const commentOf = (text) => new Comment([{ kind: 'text', text }])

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

/** The roots, their members, and every declaration that their types lead to. */
function reachableFrom(roots) {
  const reached = new Set(roots)
  const reach = (reflection) => void (reflection && reached.add(reflection))
  const visitor = makeRecursiveVisitor({
    reference: ({ reflection }) => reach(reflection),
    reflection: ({ declaration }) => reach(declaration),
  })
  // The loop also visits what is added to the set as it runs.
  for (const each of reached) {
    each.traverse(reach)
    for (const type of [each.type, each.default]) type?.visit(visitor)
  }
  return reached
}

/** Drops the unexported declarations that were found only through names which are left out. */
function pruneUnexported(project) {
  const modules = project.children.flatMap((module) => module.getChildrenByKind(ReflectionKind.Module))
  const exported = project.children.flatMap(({ children }) =>
    children.filter((each) => !modules.includes(each)),
  )
  const reached = reachableFrom(exported)
  // An interface lists the members that it inherits, so an unexported base needs no mention.
  for (const each of reached) {
    const bases = each.extendedTypes?.filter(({ reflection }) => !reflection || reached.has(reflection))
    if (bases) each.extendedTypes = bases.length > 0 ? bases : undefined
  }
  for (const module of modules) {
    module.comment = commentOf('Types that appear in the signatures of this module, but cannot be imported.')
    for (const child of [...module.children]) if (!reached.has(child)) project.removeReflection(child)
    if (!module.children?.length) project.removeReflection(module)
  }
}

/** The first line of a generic interface or class, which names its type parameters. */
function genericTitle(model) {
  if (!model.typeParameters?.length || !model.kindOf(ReflectionKind.ClassOrInterface)) return ''
  const parameters = model.typeParameters.map(({ name, type, default: fallback }) =>
    [name, type && `extends ${type}`, fallback && `= ${fallback}`].filter(Boolean).join(' '),
  )
  const keyword = model.kindOf(ReflectionKind.Class) ? 'class' : 'interface'
  return `\`\`\`ts\n${keyword} ${model.name}<${parameters.join(', ')}>\n\`\`\`\n\n`
}

/** Properties as a list, where a description has the whole width of the page. */
function propertyList({ helpers, partials, router }, properties) {
  const item = (property) => {
    const { name, flags, type, signatures } = property
    const anchor = router.hasUrl(property) && router.getAnchor(property)
    const shown = signatures ? partials.functionType(signatures) : partials.someType(type)
    const comment = property.comment ?? (signatures ?? type?.declaration?.signatures)?.[0].comment
    const title = `**\`${name}${flags.isOptional ? '?' : ''}\`**: ${shown.replace(/\s+/g, ' ')}`
    const text = comment ? `\n\n${partials.comment(comment)}` : ''
    return `- ${anchor ? `<a id="${anchor}"></a>` : ''}${title}${text.replaceAll('\n', '\n  ')}`
  }
  return helpers.getFlattenedDeclarations(properties).map(item).join('\n\n')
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
    const { memberWithGroups } = partials
    partials.memberWithGroups = (model, options) => genericTitle(model) + memberWithGroups(model, options)
    partials.propertiesTable = partials.typeDeclarationTable = (properties) =>
      propertyList(context, properties)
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
      for (const property of project.getReflectionsByKind(ReflectionKind.Property))
        if (property.comment?.summary[0]?.text.startsWith('Only for the compiler'))
          project.removeReflection(property)
      for (const { name, children = [] } of project.getReflectionsByKind(ReflectionKind.Class))
        if (OPAQUE.includes(name)) for (const child of [...children]) project.removeReflection(child)
    },
    // Before the plugin that gives a page to each unexported type that the remaining names mention.
    2e9,
  )
  // That plugin has already noted the types that the removed names mention, so those are dropped after it has run.
  converter.on(
    Converter.EVENT_RESOLVE_BEGIN,
    ({ project }) => {
      pruneUnexported(project)
      for (const { name, summary } of entryPoints) project.getChildByName([name]).comment = commentOf(summary)
    },
    1e8,
  )
  // Names each module as it is imported.
  converter.on(Converter.EVENT_CREATE_DECLARATION, (context, reflection) => {
    const file = context.getSymbolFromReflection(reflection)?.valueDeclaration?.fileName
    const entry = entryPoints.find((entry) => entry.file === file)
    if (entry) reflection.name = entry.name
  })
}
