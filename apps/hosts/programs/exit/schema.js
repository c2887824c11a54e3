import { f64, struct } from '@ring/threads'

export const Entry = struct({ n: f64 })
