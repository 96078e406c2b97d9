/** A 64-bit checksum of a run of bytes, however it is cut into chunks. It detects accidents, not forgery. */
export class Checksum {
  private low = 0x811c9dc5 | 0
  private high = 0
  private length = 0

  /** Takes the next bytes. */
  update(bytes: Uint8Array): void {
    let { low, high } = this
    for (let i = 0; i < bytes.length; i++) {
      // The low half is FNV-1a. The high half mixes in each of its values, so it outlasts a collision there.
      low = Math.imul(low ^ bytes[i], 0x01000193)
      high = Math.imul(((high << 13) | (high >>> 19)) ^ low, 0x9e3779b1)
    }
    this.low = low
    this.high = high
    this.length += bytes.length
  }

  /** Equal for equal bytes. */
  toString(): string {
    return `${this.length}:${this.low}:${this.high}`
  }
}
