const SEGMENT_NAME = /^(\d{10})-(\d{16})\.segment$/

export interface Segment {
  readonly name: string
  readonly number: number
  /** The sequence that its first frame starts at. */
  readonly first: number
}

export function segmentAt(number: number, first: number): Segment {
  const name = `${String(number).padStart(10, '0')}-${String(first).padStart(16, '0')}.segment`
  return { name, number, first }
}

export function parseSegmentName(name: unknown): Segment | undefined {
  const match = typeof name === 'string' && SEGMENT_NAME.exec(name)
  return match ? { name, number: Number(match[1]), first: Number(match[2]) } : undefined
}
