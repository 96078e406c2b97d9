// The memory that the modules of the vector path share, by byte address. This file is read both as TypeScript and, by
// src/wasm/kernels/vector, as AssemblyScript.

/** The most words that are made at a time: few enough to stay in the first-level cache while they are converted. */
export const BATCH = 2048

/** The four state words of the default algorithm. */
export const STATE = 0
/** Where a conversion notes the address of the first word that it has not used. */
export const POSITION = 0x10
/** 128 bytes for working values. */
export const SCRATCH = 0x80
/** A conversion's constants, as doubles. */
export const PARAMETERS = 0x100
/** The 1 KiB table of `exp`. */
export const POWERS = 0x400
/** The 8 KiB table of the default algorithm's jump. */
export const JUMPS = 0x1000
/** A batch of words. What is left of the batch before is moved to just below it. */
export const WORDS = 0x3100
/** The values made from a batch, as int32s or doubles. */
export const VALUES = 0x5900
/** Those values in the target's type. */
export const CAST = 0x9d00
/** A conversion's table, up to the end of the memory. */
export const TABLE = 0x10000
/** A ziggurat's heights, after its widths. */
export const HEIGHTS = 0x12100
/** The size of the memory, in pages of 64 KiB. */
export const PAGES = 17
