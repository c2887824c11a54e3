/** One reason to doubt that a row is a trade like the others. */
export interface Sign {
  line: number
  /** A clause that says what is odd about the row. */
  problem: string
  /** Whether it suggests a row that sums up the others, such as a total or an average. */
  summary?: boolean
}
