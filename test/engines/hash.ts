const view = new DataView(new ArrayBuffer(8))

/**
 * A 64-bit hash of the bits of values, in exact operations. Each step is one-to-one in the state and in the word, so a
 * change to a single word always shows.
 */
export class Hash {
  low = 1
  high = 2
  /** How many values went in. An array or a string counts by its elements, and an empty one as one. */
  count = 0

  word(word) {
    const low = Math.imul(this.low ^ word, 0x9e3779b1)
    this.low = low ^ (low >>> 15)
    const high = Math.imul(this.high + this.low, 0x85ebca6b)
    this.high = high ^ (high >>> 13)
  }

  text(text) {
    this.word(text.length)
    for (let i = 0; i < text.length; i++) this.word(text.charCodeAt(i))
  }

  add(value) {
    if (typeof value === 'number') {
      view.setFloat64(0, value)
      // The language leaves the sign and payload of NaN to the engine.
      this.word(Number.isNaN(value) ? 0x7ff80000 : view.getInt32(0))
      this.word(Number.isNaN(value) ? 0 : view.getInt32(4))
      this.count++
    } else if (typeof value === 'string') {
      this.text(value)
      this.count += [...value].length || 1
    } else if (typeof value !== 'object' || value === null) {
      this.text(`${typeof value} ${value}`)
      this.count++
    } else {
      const items = Array.isArray(value) || ArrayBuffer.isView(value) ? value : Object.values(value)
      this.word(items.length)
      for (let i = 0; i < items.length; i++) this.add(items[i])
      if (items.length === 0) this.count++
    }
  }

  /** The hash, and the number of values behind it. */
  digest() {
    return `${[this.high, this.low].map((word) => (word >>> 0).toString(16).padStart(8, '0')).join('')} ${this.count}`
  }
}
