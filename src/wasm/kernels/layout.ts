// The kernels are AssemblyScript; `npm run build:wasm` embeds them in src/wasm/compiled.
//
// Each has one page of memory, which starts with the state words of the JavaScript engine of the same name. Its
// `generate(count)` makes 1 to 2,048 words, advances the state by `count`, and returns the address of the first word.
// It may write a few words too many, so that its loop needs no ragged end.

/** The address of 4 KiB for working values. It lies past the longest state and 2,048 further words. */
export const SCRATCH: usize = 0x3000

/** The address of the outputs. */
export const OUTPUT: usize = 0x4000

/** The state word with this index. */
export function word(index: usize): u32 {
  return load<u32>(index << 2)
}

/** Sets the state word with this index. */
export function setWord(index: usize, value: u32): void {
  store<u32>(index << 2, value)
}
