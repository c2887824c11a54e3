import { RingError, type StageContext } from '@ring/core'
import { failConsumer, hostScheduler, type SupervisedStage } from '@ring/core/internal'
import { decodeError } from '../error-codec.js'
import type { SharedConsumer } from '../ring/types.js'
import { adopt, type AnyWorker } from './adopt.js'
import type { Child, Exit } from './child.js'
import { offer } from './handover.js'
import { OutputGuard } from './output.js'
import { ANNOUNCEMENT, because, nextTimer, type Announcement, type Port, type Report } from './protocol.js'

export interface RunOptions {
  spawn(): AnyWorker
  consumer: SharedConsumer<unknown, unknown>
  context: StageContext<never>
  replaceable: boolean
  restartable: boolean
  haltTimeout: number
  /** The graph's side of this stage, if a graph is running it. */
  stage: SupervisedStage | undefined
  onStarted(): void
}

/** Runs one worker from its creation until it is gone. Rejects with the cause if it did not end well. */
export async function runWorker(options: RunOptions): Promise<void> {
  const { consumer, context, replaceable, restartable, haltTimeout, stage } = options
  const { name, signal } = context
  const worker = `Worker ${JSON.stringify(name)}`
  let port: Port | undefined
  let outputGuard: OutputGuard | undefined
  let started = false
  let ended: { error?: unknown } | undefined
  /** Why its handler has halted, if the worker is still shutting down. */
  let failing: { error: unknown } | undefined
  let terminated = false
  let stopTimer: (() => void) | undefined

  function terminateLater(): void {
    if (haltTimeout === Infinity) return
    stopTimer ??= hostScheduler.delay(haltTimeout, () => {
      terminated = true
      // If the stage was only asked to leave, it is now too late to withdraw that.
      if (!failing && stage?.state.name === 'leaving') stage.detach()
      child.terminate()
    })
  }

  function cancelDeadline(): void {
    stopTimer?.()
    stopTimer = undefined
  }

  function onReport(report: Report): void {
    if (report.type === 'started') {
      started = true
      return options.onStarted()
    }
    if (report.type === 'flushed') return outputGuard?.flushed()
    if (report.type === 'failing') {
      failing ??= { error: decodeError(report.error!) }
      return terminateLater()
    }
    // The handler is done. No deadline runs while the worker sends its output.
    cancelDeadline()
    child.takeAllOutput()
    if (report.type !== 'ended' && report.type !== 'crashed') return
    ended ??= report.error ? { error: decodeError(report.error) } : {}
    if (report.type === 'crashed') return child.expectCrash()
    port!.postMessage('exit')
    child.expectExit()
    terminateLater()
  }

  /** Says whether the worker has announced itself. */
  function onMessage(message: unknown): boolean {
    const announcement = message as Announcement | undefined
    if (!port && announcement?.type === ANNOUNCEMENT) assign(announcement)
    return port !== undefined
  }

  function assign(announcement: Announcement): void {
    port = announcement.port
    child.noteServing(announcement.lock)
    port.onmessage = ({ data }) => onReport(data as Report)
    if (stage) {
      // Whether the process waits for this stage is up to its `Worker` and its graph.
      port.unref?.()
      if (!announcement.blocking) outputGuard = new OutputGuard(child, port, () => stage.control.sequence)
    }
    // If the graph refuses a writer, it tells the consumer to stop, so the worker starts and ends with no event.
    if (announcement.mutable) stage?.noteWriter()
    const onError = typeof context.onError === 'function' ? 'function' : context.onError
    port.postMessage({ name, consumer: offer(consumer), onError, replaceable, restartable })
  }

  let child: Child
  try {
    child = adopt(options.spawn(), onMessage)
  } catch (error) {
    throw because(`${worker} could not be created`, error, remedyFor(error))
  }
  if (stage)
    stage.worker = { onLeaveRequest: (pending) => (pending || failing ? terminateLater() : cancelDeadline()) }
  if (signal.aborted) terminateLater()
  signal.addEventListener('abort', terminateLater)
  const exit = await child.exited
  // A host may tell of the exit before it delivers the last report. Between two timers it polls its ports.
  for (let turns = 2; turns > 0 && port && !ended; turns--) await nextTimer()
  signal.removeEventListener('abort', terminateLater)
  if (stage) stage.worker = { onLeaveRequest() {} }
  stopTimer?.()
  outputGuard?.close()
  port?.close()

  if (exit.stillRunning) {
    const error = stillRunning(worker, (ended ?? failing)?.error ?? exit.error)
    // No replacement may read beside it, and no producer may reuse its slots. A failed ring does neither.
    failConsumer(consumer, error)
    throw error
  }
  const failure = ended && 'error' in ended ? ended : failing
  if (failure) throw started ? failure.error : because(`${worker} could not start`, failure.error)
  if (ended && !exit.crashed) return
  if (!terminated) throw deathOf(worker, exit, port !== undefined)
  // One that never served has lost nothing.
  if (!port) return
  const remedy = 'let its handler return, or raise haltTimeout'
  throw new RingError(
    'TIMEOUT',
    `${worker} did not stop within ${haltTimeout} ms and was terminated: ${remedy}`,
  )
}

function stillRunning(worker: string, cause: unknown): RingError {
  const what = `${worker} was terminated, but this host has not stopped it: let its handler return`
  return new RingError('TIMEOUT', what, cause === undefined ? undefined : { cause })
}

function deathOf(worker: string, { code, error }: Exit, served: boolean): Error {
  const withoutCode = error === undefined ? 'was terminated, or closed itself' : 'failed'
  const how = code === undefined ? withoutCode : `exited with code ${code}`
  const what = `${worker} ${how}${served ? '' : ' before it called serve'}`
  return error === undefined ? new Error(what) : because(what, error, served ? '' : remedyFor(error))
}

/** What to do about a worker that did not load, if the reason is TypeScript. */
function remedyFor(error: unknown): string {
  const { name, code = '', message = '', stack = '' } = Object(error) as Record<string, string | undefined>
  const refused = /EXTENSION|TYPESCRIPT|TYPE_STRIPPING/.test(code) || name === 'SyntaxError'
  // Node puts the file of a syntax error on the first line of the stack.
  const where = `${message} ${String(stack).split('\n', 1)[0]}`
  if (!(refused && (/TYPE/.test(code) || /\.[cm]?tsx?\b/.test(where)))) return ''
  return '. This runtime cannot run that TypeScript: compile or bundle the worker and give its .js file, or use Node 22.18 or later, Bun or Deno with syntax that can be erased'
}
