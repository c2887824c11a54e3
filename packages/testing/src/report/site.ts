import { readFileSync } from 'node:fs'
import { findSourceMap } from 'node:module'
import { basename, dirname } from 'node:path'
import { fileURLToPath } from 'node:url'

/** A line of the code under test. */
export interface Frame {
  file: string
  line: number
}

function callSites(limit: number): NodeJS.CallSite[] {
  const { prepareStackTrace, stackTraceLimit } = Error
  Error.prepareStackTrace = (_, sites) => sites
  Error.stackTraceLimit = limit
  const holder: { stack?: NodeJS.CallSite[] } = {}
  Error.captureStackTrace(holder)
  const sites = holder.stack ?? []
  Error.prepareStackTrace = prepareStackTrace
  Error.stackTraceLimit = stackTraceLimit
  return sites
}

const HERE = import.meta.url.slice(0, import.meta.url.lastIndexOf('/') + 1)

/** Whether a script, named by its URL or path, is neither Node's nor this package's. */
export function isCodeUnderTest(name: string | null | undefined): boolean {
  if (name?.startsWith('node:')) return false
  if (!name || name.startsWith('file:')) return !name?.startsWith(HERE)
  return dirname(name) !== dirname(fileURLToPath(import.meta.url))
}

/** Equal for two calls that came by the same path through the code under test. */
export function callPath(): string {
  let path = ''
  for (const site of callSites(20)) {
    if (site.getLineNumber() !== null && isCodeUnderTest(site.getFileName()))
      path += `${site.getLineNumber()}:${site.getColumnNumber()} `
  }
  return path
}

/** The innermost few functions under test that are on the stack. It is quicker than `callers`. */
export function nearestCalls(): { script: string; name: string | null }[] {
  return callSites(12).flatMap((site) => {
    const script = site.getFileName()
    return script && isCodeUnderTest(script) ? { script, name: site.getFunctionName() } : []
  })
}

/** Names the functions under test that are running, and not those suspended in an `await`. Innermost first. */
export function functionsOnStack(): string[] {
  return callSites(100)
    .filter((site) => site.getFileName() && isCodeUnderTest(site.getFileName()) && !site.isAsync())
    .map(
      (site) => `${site.getFileName()}:${site.getEnclosingLineNumber()}:${site.getEnclosingColumnNumber()}`,
    )
}

/** The callers outside this package, Node and generated code, innermost first. */
export function callers(): Frame[] {
  const frames: Frame[] = []
  for (const site of callSites(40)) {
    const name = site.getFileName()
    const line = site.getLineNumber()
    if (!name || !line || !isCodeUnderTest(name)) continue
    const entry = findSourceMap(name)?.findEntry(line - 1, (site.getColumnNumber() ?? 1) - 1)
    frames.push(
      entry && 'originalSource' in entry
        ? { file: pathOf(entry.originalSource), line: entry.originalLine + 1 }
        : { file: pathOf(name), line },
    )
  }
  return frames
}

/** An error whose stack is deep enough to reach past the frames of Node and of this package. */
export function deepError(): Error {
  const { stackTraceLimit } = Error
  Error.stackTraceLimit = 40
  const error = new Error()
  Error.stackTraceLimit = stackTraceLimit
  return error
}

/** The frames of an error's stack that are code under test. Test runners map these to the source. */
export function framesOf({ stack }: Error): Frame[] {
  const frames = (text = ''): Frame[] =>
    [...text.matchAll(/^\s+at (?:async )?(?:.*? \()?(.+):(\d+):\d+\)?$/gm)].map(([, name, line]) => ({
      file: pathOf(name!),
      line: Number(line),
    }))
  // With source maps, this package's frames are named after its sources.
  const [own] = frames(new Error().stack)
  const sources = own?.file.endsWith('.ts') ? dirname(dirname(own.file)) : undefined
  return frames(typeof stack === 'string' ? stack : '').filter(
    ({ file }) => isCodeUnderTest(file) && !(sources && file.startsWith(sources)),
  )
}

/** The innermost frame and, if that is in a dependency, the line of the project that led to it. */
export function whereabouts(frames: readonly Frame[]): string {
  const project = frames.find(({ file }) => !/[\\/]node_modules[\\/]/.test(file))
  return [...new Set([frames[0], project])].flatMap((frame) => (frame ? brief(frame) : [])).join(' < ')
}

export function pathOf(name: string): string {
  return name.startsWith('file:') ? fileURLToPath(name) : name
}

export function brief({ file, line }: Frame): string {
  return `${file.startsWith('data:') ? 'data:' : basename(file)}:${line}`
}

/** The frame in full, with its line of source if the file can be read. */
export function quote(frame: Frame): string {
  try {
    const text = readFileSync(frame.file, 'utf8').split(/\r\n|[\n\r\u2028\u2029]/)[frame.line - 1] ?? ''
    return `${frame.file}:${frame.line}  ${text.trim().slice(0, 120)}`
  } catch {
    return brief(frame)
  }
}
