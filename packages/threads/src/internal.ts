/* What the project's own packages share. It is not for applications, and the manual does not cover it. */

export { builtInCodec } from './codec/clone-codec.js'
export {
  attachRecords,
  createRecords,
  type RecordsOptions,
  type RecordsPorts,
  type SharedRecords,
} from './records/shared-records.js'
export type { TicketFor } from './memory/region.js'
export { compile } from './schema/compile.js'
export { describe, difference } from './schema/description.js'
export { structLayout, type Layout, type NumberType, type StructLayout } from './schema/layout.js'
export { plainCopy } from './schema/plain-copy.js'
export { pathTo, show } from './schema/wording.js'
