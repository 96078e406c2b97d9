// A long state is the last words of its recurrence, oldest first, so that it needs no ring index.

/** Writes `count` more words of a recurrence after the state at the start of `scratch`, and outputs from `out[at]`. */
export type Extend = (count: number, out: Int32Array, at: number) => void

const MAX_SIZE = 624
const MAX_RUN = 2048

/** Where a recurrence runs. As a constant, and not an argument, it makes a word of mt19937 a tenth faster on Node 20. */
export const scratch: Int32Array = /* @__PURE__ */ new Int32Array(MAX_SIZE + MAX_RUN)

/** Writes outputs to `out[start..end)` and slides the window of `size` words at the start of `state` past them. */
export function slide(
  extend: Extend,
  size: number,
  state: Int32Array,
  out: Int32Array,
  start: number,
  end: number,
): void {
  for (let at = start; at < end; at += MAX_RUN) {
    const count = Math.min(end - at, MAX_RUN)
    scratch.set(state.length === size ? state : state.subarray(0, size))
    extend(count, out, at)
    state.set(scratch.subarray(count, count + size))
  }
}

/** Of the oldest of 624 words only this bit is used, which leaves 19,937. */
export const TOP_BIT = -0x80000000

/** Clears the unused bits of a state of 19,937 bits, and sets one bit if all the others are zero. */
export function repair19937(state: Int32Array): void {
  state[0] &= TOP_BIT
  for (let i = 0; i < 624; i++) if (state[i] !== 0) return
  state[0] = TOP_BIT
}
