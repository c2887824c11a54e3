/*
 * The bytes of a message in the built-in codec: one value, then any number of amendments.
 *
 * A value starts with a head, which is a kind and a number below 2^32.
 *
 *      7    5 4        0
 *     [ kind ][ number ]     A number of ONE_BYTE or more says how many bytes follow and hold the real one.
 *
 *   Kind           Its number                      What follows
 *   INTEGER        The value
 *   NEGATIVE       The value, negated
 *   TEXT           A count of bytes                UTF-8
 *   ARRAY          The length                      The elements. HOLES and a count stand for a run of holes
 *   SHARED_SHAPE   The shape's, in the dictionary  A value for each key
 *   LOCAL_SHAPE    The shape's, in this message    On its first use, a count and the keys. Then a value for each
 *   REFERENCE      An earlier object's number
 *   OTHER          Which of the tags below         As the tag says
 *
 * A shape is the list of an object's keys. Objects of every type are numbered in the order of their heads.
 *
 * Neither side recurses further than DEEPEST. A container at that depth has its head in place, but its contents
 * after the whole value, where the depth counts from 0 again. So any depth can be read on a small stack.
 */

/** Names the format to other threads. Its version rises with any change to this file. */
export const FORMAT = 'the built-in codec, version 2'

export const DEEPEST = 64

export const KIND = 0xe0
export const INTEGER = 0x00
export const NEGATIVE = 0x20
export const TEXT = 0x40
export const ARRAY = 0x60
export const SHARED_SHAPE = 0x80
export const LOCAL_SHAPE = 0xa0
export const REFERENCE = 0xc0
export const OTHER = 0xe0

export const ONE_BYTE = 29
export const TWO_BYTES = 30
export const FOUR_BYTES = 31

export const UNDEFINED = 0xe0
export const NULL = 0xe1
export const FALSE = 0xe2
export const TRUE = 0xe3
/** Eight bytes. */
export const FLOAT = 0xe4
/** A count, then each UTF-16 unit in two bytes. It is for a string with a lone surrogate, which UTF-8 cannot hold. */
export const UTF16 = 0xe5
/** Eight bytes. */
export const BIGINT = 0xe6
/** Whether it is negative, then its magnitude as hexadecimal text. */
export const LONG_BIGINT = 0xe7
/** The primitive. */
export const BOXED = 0xe8
/** The time. */
export const DATE = 0xe9
/** The source and the flags. */
export const REGEXP = 0xea
/** An index in BINARY_TYPES, a count, and the bytes. */
export const BINARY = 0xeb
/** A count, then keys and values by turns. */
export const MAP = 0xec
/** A count, then the members. */
export const SET = 0xed
/** The name, the message or `undefined`, and a count. Then the keys and values of `cause` and `errors` by turns. */
export const ERROR = 0xee
export const HOLES = 0xef

/** An amendment: an error's number, and its stack. Stacks come last, so that those with no room can be left out. */
export const STACK = 0xf0
/** An amendment: an object's number, and a key of its shape that a getter deleted before its turn. */
export const DELETED = 0xf1

export const BINARY_TYPES: readonly string[] = [
  'ArrayBuffer',
  'DataView',
  'Int8Array',
  'Uint8Array',
  'Uint8ClampedArray',
  'Int16Array',
  'Uint16Array',
  'Int32Array',
  'Uint32Array',
  'Float16Array',
  'Float32Array',
  'Float64Array',
  'BigInt64Array',
  'BigUint64Array',
]
