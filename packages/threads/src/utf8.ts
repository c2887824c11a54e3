/* UTF-8 as TextEncoder and TextDecoder do it, also on hosts that lack them. Nothing here takes a shared view. */

interface Encoder {
  encodeInto(text: string, target: Uint8Array): { read: number; written: number }
}

interface Decoder {
  decode(source: Uint8Array): string
}

interface Host {
  TextEncoder?: new () => Encoder
  TextDecoder?: new (label: string, options: { ignoreBOM: boolean }) => Decoder
}

/** Up to this length a loop is done before a call into the host would be. */
const NATIVE_ABOVE = 24
/** How many code units go to one call of `String.fromCharCode`, well below any engine's limit on arguments. */
const CHUNK = 4096

let encoder: Encoder | undefined
let decoder: Decoder | undefined

/** Writes `text` at the start of `target`. Returns how many bytes that took, or -1 if it does not fit. */
export function encodeUtf8(text: string, target: Uint8Array): number {
  if (text.length > NATIVE_ABOVE) {
    const host = globalThis as Host
    encoder ??= host.TextEncoder && new host.TextEncoder()
    if (encoder) {
      const { read, written } = encoder.encodeInto(text, target)
      return read === text.length ? written : -1
    }
  }
  let end = 0
  for (let i = 0; i < text.length; i++) {
    let point = text.codePointAt(i)!
    if (point > 0xffff) i++
    else if (point >= 0xd800 && point <= 0xdfff) point = 0xfffd
    const trailing = point < 0x80 ? 0 : point < 0x800 ? 1 : point < 0x10000 ? 2 : 3
    if (end + trailing >= target.length) return -1
    target[end++] = trailing === 0 ? point : (0xff80 >> trailing) | (point >> (6 * trailing))
    for (let shift = 6 * (trailing - 1); shift >= 0; shift -= 6)
      target[end++] = 0x80 | ((point >> shift) & 0x3f)
  }
  return end
}

/** How many bytes `encodeUtf8` takes for `text`. */
export function utf8Length(text: string): number {
  let length = text.length
  for (let i = 0; i < text.length; i++) {
    const unit = text.charCodeAt(i)
    if (unit < 0x80) continue
    length += unit < 0x800 ? 1 : 2
    // A pair of surrogates is two units and four bytes, which are all counted now.
    if (text.codePointAt(i)! > 0xffff) i++
  }
  return length
}

/** Reads the first `length` bytes of `source`, which `encodeUtf8` wrote. A leading byte order mark is kept. */
export function decodeUtf8(source: Uint8Array, length: number): string {
  if (length > NATIVE_ABOVE) {
    const host = globalThis as Host
    decoder ??= host.TextDecoder && new host.TextDecoder('utf-8', { ignoreBOM: true })
    if (decoder) return decoder.decode(length === source.length ? source : source.subarray(0, length))
  }
  let text = ''
  for (let i = 0; i < length;) {
    const units: number[] = []
    while (i < length && units.length < CHUNK) {
      let point = source[i++]!
      if (point >= 0x80) {
        let trailing = point < 0xe0 ? 1 : point < 0xf0 ? 2 : 3
        point &= 0x3f >> trailing
        while (trailing-- > 0) point = (point << 6) | (source[i++]! & 0x3f)
      }
      if (point > 0xffff) units.push(0xd7c0 + (point >> 10), 0xdc00 | (point & 0x3ff))
      else units.push(point)
    }
    text += String.fromCharCode(...units)
  }
  return text
}
