import { f64, struct, text, u32 } from '@ring/threads'

/** The producer writes `json`. A worker parses it, and writes the other fields for the last stage. */
export const Document = struct({ json: text(), id: u32, total: f64 })

export interface Invoice {
  id: number
  customer: string
  items: { name: string; cents: number }[]
}
