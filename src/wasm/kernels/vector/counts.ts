// Counts from a table. shared.ts tells what a conversion is. The first two constants of each are an origin and a sign,
// and a value is origin + sign × k.
import { TABLE } from '../../vector/layout'
import { parameter, stop, twoTo, wrap } from './shared'

const UNDECIDED: i32 = 255

/** `GuidedInversion.draw`, where the guide decides. */
export function guided(at: usize, end: usize, out: usize): usize {
  const origin = wrap(parameter(0))
  const sign = wrap(parameter(1))
  for (; at < end; at += 4, out += 4) {
    const k: i32 = load<u8>(load<u32>(at) >> 22, TABLE)
    if (k === UNDECIDED) break
    store<i32>(out, origin + sign * k)
  }
  return stop(at, out)
}

function wordAt(at: usize): f64 {
  return f64(load<u32>(at))
}

function transform(u: f64, a: f64, b: f64, centre: f64): f64 {
  return ((2 * a) / (0.5 - abs(u)) + b) * u + centre
}

/**
 * `TransformedRejection.draw`. A quarter of its values need `settle`, so that is here too, but for a proposal outside
 * the table of probabilities that `farMass` does not reject.
 */
export function rejection(at: usize, end: usize, out: usize): usize {
  const origin = wrap(parameter(0))
  const sign = wrap(parameter(1))
  const a = parameter(2)
  const b = parameter(3)
  const centre = parameter(4) + 0.5
  const squeeze = parameter(5)
  const height = parameter(6)
  const step = parameter(7)
  const safe = parameter(8)
  const farMass = parameter(9)
  const reach = parameter(10)
  for (; at < end; out += 4) {
    let u = wordAt(at) * step - 0.43
    if (u < 0.429999999) {
      const x = transform(u, a, b, centre)
      const offset = floor(x)
      if (x - offset < safe) {
        store<i32>(out, origin + sign * wrap(offset))
        at += 4
        continue
      }
    }
    let next = at
    let offset: f64 = 0
    for (;;) {
      if (next + 16 > end) return stop(at, out)
      const cell = wordAt(next) + wordAt(next + 4) * twoTo(-32)
      u = cell * step - 0.43
      if (u <= 0.43) {
        offset = floor(transform(u, a, b, centre))
        next += 8
        break
      }
      let v = f64(load<u32>(next, 8) >> 6) * twoTo(-26) + f64((load<u32>(next, 12) >> 5) | 1) * twoTo(-53)
      next += 16
      if (u >= 0.57) {
        u = v - 0.5
        v = cell * twoTo(-32)
      } else {
        u -= f64(i32(u >= 0.5))
        v *= squeeze
      }
      const edge = 0.5 - abs(u)
      if (!(edge > 0)) continue
      offset = floor(transform(u, a, b, centre))
      const square = edge * edge
      const level = v * height * square
      const scale = a + b * square
      if (abs(offset) < reach) {
        if (level < load<f64>(wrap(offset + reach) << 3, TABLE) * scale) break
      } else if (level < farMass * scale) return stop(at, out)
    }
    store<i32>(out, origin + sign * wrap(offset))
    at = next
  }
  return stop(at, out)
}
