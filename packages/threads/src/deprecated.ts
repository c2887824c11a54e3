/* Plumbing that `@ring/threads` has released, under the names that it has there. */

import * as records from './records/shared-records.js'

/** @deprecated Use `@ring/bus/threads`. */
export const createRecords: typeof records.createRecords = records.createRecords
/** @deprecated Use `@ring/bus/threads`. */
export const attachRecords: typeof records.attachRecords = records.attachRecords
/** @deprecated Use `@ring/bus/threads`. */
export type RecordsOptions = records.RecordsOptions
/** @deprecated Use `@ring/bus/threads`. */
export type RecordsPorts = records.RecordsPorts
/** @deprecated Use `@ring/bus/threads`. */
export type SharedRecords = records.SharedRecords
