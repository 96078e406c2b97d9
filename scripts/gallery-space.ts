// The gallery's pictures of samedice/space.
import * as R from '../src/index.js'
import * as S from '../src/space/index.js'

/** A picture is this many pixels square, under its heading. */
const SIDE = 216
const [INK, MARKS, OUTLINE] = ['#747d88', '#4a90d9', '#e8590c']

const drawn = <A>(name: string, random: R.Random<A>): A => R.evaluate(random, R.seed(name))

function dots(points: number[][], size = 2.4): string {
  const path = points.map(([x, y]) => `M${Math.round(2 * x)} ${Math.round(2 * y)}h.1`).join('')
  return `<path transform="scale(.5)" stroke="${MARKS}" stroke-width="${2 * size}" stroke-linecap="round" d="${path}"/>`
}

/** Points of the unit disc, in their circle. */
const disc = (points: number[][]): string =>
  `<circle cx="${SIDE / 2}" cy="${SIDE / 2}" r="${SIDE / 2}" fill="none" stroke="${OUTLINE}"/>${dots(points.map(([x, y]) => [((1 + x) * SIDE) / 2, ((1 - y) * SIDE) / 2]))}`

/** One see-through layer for each level, made of the runs of each row in which the noise is above it. */
function shades(noise: (x: number, y: number) => number): string {
  const layers = [-0.5, -0.25, 0, 0.25, 0.5].map((level) => {
    let path = ''
    for (let y = 1; y < SIDE; y += 2) {
      const row = Array.from({ length: SIDE / 2 }, (_, x) => (noise(2 * x, y) > level ? '#' : ' ')).join('')
      path += `M0 ${y / 2}${row.trimEnd().replace(/( *)(#+)/g, (_, gap, run) => `m${gap.length} 0h${run.length}`)}`
    }
    return `<path d="${path}"/>`
  })
  return `<g transform="scale(2)" stroke="${MARKS}" stroke-opacity="0.35" shape-rendering="crispEdges">${layers.join('')}</g>`
}

/** Spreads [0, 1) evenly over the six shades. */
const centred = (value: number): number => 1.5 * value - 0.75

const POLYGON = '0,10 90,0 216,30 200,216 130,190 165,70 70,60 60,150 110,130 90,216 10,200'
const corners = POLYGON.split(' ').map((pair) => pair.split(',').map(Number))

/** Where a rotation takes the x axis, as longitude and height: a map that keeps areas. */
function imageOfAxis([x, y, z, w]: S.Quaternion): number[] {
  const longitude = Math.atan2(2 * (x * y + z * w), 1 - 2 * (y * y + z * z))
  return [(longitude / (2 * Math.PI) + 0.5) * SIDE, (x * z - y * w + 0.5) * SIDE]
}

/** The caption and the drawing of each name. */
const PICTURES: Record<string, [string, (name: string) => string]> = {
  direction: ['3 dimensions, seen from afar', (name) => disc(drawn(name, R.array(S.direction(3), 800)))],
  inBall: ['2 dimensions', (name) => disc(drawn(name, R.array(S.inBall(2), 800)))],
  inPolygon: [
    'concave',
    (name) =>
      `<polygon points="${POLYGON}" fill="none" stroke="${OUTLINE}"/>${dots(drawn(name, R.array(S.inPolygon(corners), 800)))}`,
  ],
  rotation: [
    'the turned x axis, equal-area map',
    (name) => dots(drawn(name, R.array(S.rotation, 800)).map(imageOfAxis)),
  ],
  poissonDisc: [
    `size: [${SIDE}, ${SIDE}], radius: 8`,
    (name) => dots(drawn(name, S.poissonDisc({ size: [SIDE, SIDE], radius: 8 })), 3.5),
  ],
  noise2D: ['frequency: 0.012, octaves: 4', (name) => shades(drawn(name, S.noise2D({ frequency: 0.012, octaves: 4 })))],
  noise3D: [
    'frequency: 0.02, at z = 0',
    (name) => {
      const noise = drawn(name, S.noise3D({ frequency: 0.02 }))
      return shades((x, y) => noise(x, y, 0))
    },
  ],
  noise4D: [
    'frequency: 0.02, at z = w = 2^31',
    (name) => {
      const noise = drawn(name, S.noise4D({ frequency: 0.02 }))
      return shades((x, y) => noise(x, y, 2147483648, 2147483648))
    },
  ],
  persistence: [
    'noise2D, 3 octaves, 0.8, lacunarity: 3',
    (name) => shades(drawn(name, S.noise2D({ frequency: 0.008, octaves: 3, persistence: 0.8, lacunarity: 3 }))),
  ],
  period: [
    'noise2D, 2 octaves, period: [108, 72]',
    (name) => shades(drawn(name, S.noise2D({ frequency: 0.03, octaves: 2, period: [108, 72] }))),
  ],
  whiteNoise: [
    '36 by 36 whole coordinates',
    (name) => {
      const noise = drawn(name, S.whiteNoise)
      return shades((x, y) => centred(noise(Math.floor(x / 6), Math.floor(y / 6))))
    },
  ],
  cellular2D: [
    'frequency: 0.03, distance',
    (name) => {
      const noise = drawn(name, S.cellular2D({ frequency: 0.03 }))
      return shades((x, y) => centred(noise(x, y).distance))
    },
  ],
  cellular3D: [
    'frequency: 0.03, cell, at z = 0',
    (name) => {
      const noise = drawn(name, S.cellular3D({ frequency: 0.03 }))
      return shades((x, y) => centred(noise(x, y, 0).cell))
    },
  ],
}

/** The Markdown that shows every picture. */
export const spaceImages = (): string =>
  Object.entries(PICTURES)
    .map(([name, [caption]]) => `![${name}: ${caption.replace(/[[\]]/g, '')}](gallery/space/${name}.svg)`)
    .join('\n')

/** The path in docs/ and the text of each picture. */
export const spacePictures = (): [string, string][] =>
  Object.entries(PICTURES).map(([name, [caption, draw]]) => [
    `gallery/space/${name}.svg`,
    `<svg xmlns="http://www.w3.org/2000/svg" width="270" height="270" viewBox="-34 -46 270 270" font-family="Helvetica, Arial, sans-serif" font-size="11" fill="${INK}">
<title>${name}: ${caption}</title>
<text y="-30" font-size="14" font-weight="bold">${name}</text>
<text y="-14">${caption}</text>
${draw(name)}
</svg>
`,
  ])
