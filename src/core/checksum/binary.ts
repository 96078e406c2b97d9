import { BINARY, type Message, TEXT } from './message.js'

const TYPED_ARRAY = /^(?:(?:Int|Uint)(?:8|16|32)|Uint8Clamped|Float(?:16|32|64)|Big(?:Int|Uint)64)Array$/

function writeElements(message: Message, name: string, items: Uint8Array | BigInt64Array): void {
  const length = items.length
  message.header(BINARY, length)
  message.text(TEXT, name)
  if (name[0] === 'F') for (let i = 0; i < length; i++) message.number(items[i] as number)
  else if (name[0] !== 'B') message.integers(items as Uint8Array, items.BYTES_PER_ELEMENT)
  else {
    for (let i = 0; i < length; i++) {
      const item = items[i] as bigint
      message.pair(Number(item & 0xffff_ffffn), Number((item >> 32n) & 0xffff_ffffn))
    }
  }
}

/** Writes `value` if `tag`, its `Symbol.toStringTag`, is that of a typed array, a view or a buffer, and says whether it was. */
export function writeBinary(message: Message, tag: string, value: object): boolean {
  if (TYPED_ARRAY.test(tag)) writeElements(message, tag, value as Uint8Array)
  else if (tag === 'DataView') {
    const { buffer, byteOffset, byteLength } = value as DataView
    writeElements(message, tag, new Uint8Array(buffer, byteOffset, byteLength))
  } else if (tag === 'ArrayBuffer' || tag === 'SharedArrayBuffer') {
    // Around a proxy, `new Uint8Array` would find no bytes. `slice` reaches the real buffer, or throws.
    const buffer = value as ArrayBuffer
    const bytes = new Uint8Array(buffer)
    writeElements(message, 'ArrayBuffer', bytes.length === buffer.byteLength ? bytes : new Uint8Array(buffer.slice(0)))
  } else return false
  return true
}
