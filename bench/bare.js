// The default stream with no library round it: no other algorithm, no checks, no `Random`, and no slow paths. What this
// costs is the least that a change to the library could reach while its values stay the same.

class Bare {
  constructor(s0 = 1, s1 = 2, s2 = 3, s3 = 4) {
    this.s0 = s0
    this.s1 = s1
    this.s2 = s2
    this.s3 = s3
  }

  copy() {
    return new Bare(this.s0, this.s1, this.s2, this.s3)
  }

  next() {
    const { s0, s1 } = this
    const sum = (s0 + this.s3) | 0
    const s2 = this.s2 ^ s0
    const s3 = this.s3 ^ s1
    this.s0 = s0 ^ s3
    this.s1 = s1 ^ s2
    this.s2 = s2 ^ (s1 << 9)
    this.s3 = (s3 << 11) | (s3 >>> 21)
    return (((sum << 7) | (sum >>> 25)) + s0) | 0
  }

  float() {
    return (this.next() >>> 5) / 134217728 + (this.next() >>> 6) / 9007199254740992
  }

  /** It tests for an unfair word, but then gives `min`. */
  int(min, max) {
    const word = this.next()
    const count = max - min + 1
    return Math.imul(word, count) >>> 0 < count ? min : min + (((word >>> 0) * (count / 4294967296)) | 0)
  }

  /** A ziggurat's common case. */
  layer(limits, widths) {
    const high = this.next()
    const low = this.next()
    if ((high ^ (high >> 31)) >= limits[high & 1023]) return 0
    return Math.abs(((high >> 10) * 4294967296 + ((low | 1) >>> 0)) * widths[high & 1023])
  }
}

/** A floor in which `make(g)` gives the function to time. */
export const bare = (make) => ({ bare: async () => make(new Bare()) })

/** A floor of `draw(g, min, max)`. The bounds are read from an object, as a distribution's are. */
export const bareBetween = (min, max, draw) =>
  bare((g) => {
    const bounds = { min: 0, max: 0 }
    Object.assign(bounds, { min, max })
    return () => draw(g, bounds.min, bounds.max)
  })
