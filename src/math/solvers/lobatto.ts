type Curve = (x: number) => number

interface Panel {
  readonly a: number
  readonly b: number
  readonly left: number
  readonly right: number
  readonly error: number
}

/**
 * The seven-point Kronrod extension of Lobatto's rule (Gander and Gautschi, "Adaptive Quadrature, Revisited", 2000).
 * It reads both ends, so no step of a monotone function lies outside its nodes.
 */
function rule(f: Curve, a: number, b: number): number {
  const half = (b - a) / 2
  const pair = (node: number): number => f(a + half * (1 - node)) + f(b - half * (1 - node))
  const sum = 77 * pair(1) + 432 * pair(Math.sqrt(2 / 3)) + 625 * pair(Math.sqrt(1 / 5)) + 672 * f(a + half)
  return half * (sum / 1470)
}

// Off the centre, or evenly spaced steps could cancel in a panel and its parts alike.
const cut = (a: number, b: number): number => a + (b - a) * 0.4619

function measure(f: Curve, a: number, b: number, whole: number): Panel {
  const left = rule(f, a, cut(a, b))
  const right = rule(f, cut(a, b), b)
  return { a, b, left, right, error: Math.abs(left + right - whole) }
}

/**
 * The integral of a bounded `f` over the finite range [a, b]. The worst panel is divided until the estimated error is
 * under `tolerance` plus 1e-14 of the result, or there are 1,000 panels.
 */
export function lobatto(f: Curve, a: number, b: number, tolerance = 0): number {
  const panels = [measure(f, a, b, rule(f, a, b))]
  for (;;) {
    let sum = 0
    let error = 0
    let worst = 0
    for (let i = 0; i < panels.length; i++) {
      sum += panels[i].left + panels[i].right
      error += panels[i].error
      if (panels[i].error > panels[worst].error) worst = i
    }
    if (!(error > tolerance + 1e-14 * Math.abs(sum)) || panels.length === 1000) return sum
    const panel = panels[worst]
    const middle = cut(panel.a, panel.b)
    panels[worst] = measure(f, panel.a, middle, panel.left)
    panels.push(measure(f, middle, panel.b, panel.right))
  }
}
