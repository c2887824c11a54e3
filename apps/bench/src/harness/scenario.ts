import type { Pacer } from './pacer.js'

interface Named {
  /** What `--rival` and `solo.js` call it. */
  id: string
  label: string
  /** Says why this side cannot run on this machine under that runtime, if so. */
  missing?(executable: string): string | undefined
}

/** A module whose `open(params)` gives a `Contestant`. The parameters travel as JSON. */
export interface ScriptSide extends Named {
  module: string
  params?: unknown
}

/** The arguments of `java/Lmax.java`. */
export interface JavaSide extends Named {
  java: string[]
}

export type Side = ScriptSide | JavaSide

/** A side to compare with, and the ratios that the subject is held to. */
export type Rival = Side & {
  required?: number
  goal?: number
  /** Which of the rounds' ratios must reach `required` and `goal`. The default is their median. */
  heldTo?: 'second worst'
}

/** One kind of work, done in turn by a subject and its rivals. */
export interface Row {
  id: string
  title: string
  /**
   * `rate` (the default) is events a second. `time` is the `median` that the side reports, and `cpu` is the
   * `cpu` per event that it reports. Both are in microseconds, and for both less is better.
   */
  measure?: 'rate' | 'time' | 'cpu'
  subject: Side
  /** The first two run right beside the subject, so put those with a required ratio first. */
  rivals: Rival[]
  /** How many times the usual warm-up each side gets. Slow work needs longer before the engine has compiled its code. */
  warmUps?: number
  /** Shown under the table: why a peer is absent, for instance. */
  note?: string
}

export interface Settings {
  /** Rounds in which every side has a turn. */
  pairs: number
  /** Seconds measured in a turn. */
  duration: number
  /** Seconds of work before the first turn. The JVM gets thrice this. */
  warmUp: number
}

/** What a study works with. */
export interface Lab {
  /** What runs the JavaScript sides. */
  executable: string
  settings: Settings
  /** Starts the sides, lends them out, and ends them whatever happens. */
  withSides<T>(sides: Side[], use: (pacers: Pacer[]) => Promise<T>): Promise<T>
  progress(text: string): void
  /** The cores' worth of work that the rest of the machine did during the jobs so far. */
  otherLoad(): number
}

export interface Column {
  key: string
  label: string
}

export type Point = Record<string, string | number | null>

/** A measurement that gives a table of its own instead of a ratio. */
export interface Study {
  id: string
  title: string
  columns: Column[]
  run(lab: Lab): Promise<Point[]>
}

export type Scenario = Row | Study
