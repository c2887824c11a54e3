import { isAbsolute } from 'node:path'
import { pathToFileURL } from 'node:url'
import { RingError } from '@ring/core'
import { integer, show } from '../arguments.js'
import { readOptions, type ExploreThreadsOptions } from '../options.js'
import { InterleavingError } from '../report/error.js'
import { reportOf, type Report } from '../report/report.js'
import { decode } from '../search/replay.js'
import { runJob, type Job } from './crew.js'
import { diagnose } from './diagnosis.js'

/**
 * Tests code that uses `Atomics` by running a scenario many times, each time with its threads' steps in a different
 * order, called a schedule. The threads are real workers. They run one at a time, and the search can switch between
 * them at every `Atomics` call on the shared state.
 *
 * Rejects with an `InterleavingError` at the first schedule that fails.
 *
 * @param scenario The module's URL or absolute path. Its default export is a {@link Scenario}.
 */
export async function exploreThreads(
  scenario: URL | string,
  options: ExploreThreadsOptions = {},
): Promise<Report> {
  const url = locate(scenario)
  const { recipe, rules, scope } = readOptions(options, 'exploreThreads')
  const watchdog = integer('watchdog', options.watchdog ?? 10_000, 1, 2 ** 31 - 1)
  if (typeof SharedArrayBuffer === 'undefined') {
    throw new RingError('UNSUPPORTED', 'exploreThreads needs SharedArrayBuffer, which this host lacks.')
  }
  const { signal, onProgress } = options
  const job: Job = { url, recipe, rules, scope, watchdog, traced: recipe.name === 'replay', signal }
  job.onProgress = (coverage) => onProgress?.(reportOf(coverage))
  const verdict = await runJob(job)
  if (verdict.end.type === 'passed') return reportOf(verdict.end.coverage)
  const found = diagnose(verdict, job)
  if (job.traced) throw new InterleavingError(found.summary, found)

  // Fresh workers run the schedule again to collect source lines, which also proves the replay string.
  const rerun: Job = {
    ...job,
    recipe: { name: 'replay', ...decode(found.replay) },
    traced: true,
    onProgress: undefined,
  }
  const traced = await runJob(rerun)
    .then((again) => (again.end.type === 'passed' ? undefined : diagnose(again, rerun)))
    .catch(() => options.signal?.throwIfAborted())
  if (traced?.kind === found.kind)
    throw new InterleavingError(traced.summary, { ...traced, replay: found.replay })
  const warning =
    'The schedule did not fail in this way on fresh workers, so the trace has no source lines. ' +
    'The scenario is not deterministic, or keeps state between schedules outside setup.'
  throw new InterleavingError(`${found.summary}\n${warning}`, found)
}

function locate(scenario: URL | string): string {
  if (typeof scenario === 'string' && isAbsolute(scenario)) return pathToFileURL(scenario).href
  const href: unknown = typeof scenario === 'string' ? scenario : scenario?.href
  if (typeof href === 'string' && URL.canParse(href)) return href
  throw new TypeError(
    `The scenario must be the URL or absolute path of a module, since each worker imports it, but is ${show(scenario)}. ` +
      "Pass new URL('./name.scenario.js', import.meta.url).",
  )
}
