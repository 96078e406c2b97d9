import { productError, sumError } from '../../math/elementary/double-double.js'
import type { Point2D } from '../points.js'

/** Adds `value` to a sum that is held exactly, as parts of growing size whose bits do not overlap (Shewchuk, 1997). */
function addExactly(parts: number[], value: number): void {
  let carry = value
  let count = 0
  for (const part of parts) {
    const sum = carry + part
    const error = sumError(carry, part, sum)
    if (error !== 0) parts[count++] = error
    carry = sum
  }
  parts.length = count
  if (carry !== 0) parts.push(carry)
}

function addProduct(parts: number[], a: number, b: number): void {
  addExactly(parts, productError(a, b, a * b))
  addExactly(parts, a * b)
}

/**
 * Twice the area of the triangle, positive if `c` is left of the line from `a` to `b`. The sign is exact, and the size is
 * right to about 12 digits however thin the triangle is.
 */
export function orientation(a: Point2D, b: Point2D, c: Point2D): number {
  const first = (a[0] - c[0]) * (b[1] - c[1])
  const second = (a[1] - c[1]) * (b[0] - c[0])
  if (4096 * Math.abs(first - second) >= Math.abs(first) + Math.abs(second)) return first - second
  const parts: number[] = []
  addProduct(parts, a[0], b[1])
  addProduct(parts, -a[1], b[0])
  addProduct(parts, b[0], c[1])
  addProduct(parts, -b[1], c[0])
  addProduct(parts, c[0], a[1])
  addProduct(parts, -c[1], a[0])
  return parts.reduceRight((sum, part) => sum + part, 0)
}
