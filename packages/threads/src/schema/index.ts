export { describe, difference } from './description.js'
export {
  array,
  bool,
  bytes,
  f32,
  f64,
  i8,
  i16,
  i32,
  i64,
  oneOf,
  struct,
  text,
  u8,
  u16,
  u32,
  u64,
} from './fields.js'
export { hasPayloads, strideOf } from './layout.js'
export { structSlots } from './slots.js'
export type { Field, Infer, Plain, Struct } from './types.js'
