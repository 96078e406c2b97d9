// Draws docs/gallery.md and its plots from the library's own samples.
import type * as D from '../src/dist/index.js'
import * as R from '../src/index.js'
import { described, type Family } from './dist/described.js'
import { spaceImages, spacePictures } from './gallery-space.js'

const DRAWS = 100_000
const BINS = 40
const [WIDTH, HEIGHT] = [270, 170]
const [LEFT, RIGHT, TOP, BOTTOM] = [34, 258, 46, 146]

// Mid-tones on no background, since an image cannot know the colour of the page around it.
const [INK, BARS, CURVE] = ['#747d88', '#4a90d9', '#e8590c']

const pixel = (value: number): number => Math.round(value * 10) / 10
const plain = (value: number): string => `${Number(value.toPrecision(3))}`.replace('-', '−')
const describe = (params: Family['plot']['params']): string =>
  Object.entries(params)
    .map(([key, value]) => `${key}: ${value}`)
    .join(', ')

/** The height of each of `bins` bars on the scale of the density. Draws outside the range still count in the total. */
function histogram(distribution: D.Distribution, name: string, low: number, high: number, bins: number): number[] {
  const width = (high - low) / bins
  const counts = new Array<number>(bins).fill(0)
  for (const value of R.thaw(R.seed(name)).fill(new Float64Array(DRAWS), distribution)) {
    const bin = Math.floor((value - low) / width)
    if (bin >= 0 && bin < bins) counts[bin]++
  }
  return counts.map((count) => count / DRAWS / width)
}

/** Points of the density. Doubling each finite end of the support draws a jump there upright. */
function densityPoints(distribution: D.ContinuousDistribution, low: number, high: number): [number, number][] {
  const { min, max } = distribution.support
  const [first, last] = [Math.max(low, min), Math.min(high, max)]
  const points = Array.from({ length: 161 }, (_, i): [number, number] => {
    const x = i === 160 ? last : first + ((last - first) * i) / 160
    return [x, distribution.pdf(x)]
  })
  if (min > low) points.unshift([low, 0], [min, 0])
  if (max < high) points.push([max, 0], [high, 0])
  return points
}

function draw({ name, kind, make, plot: { params, from, to, tick } }: Family): string {
  const distribution = make(params)
  const discrete = kind === 'discrete'
  const [low, high, bins] = discrete ? [from - 0.5, to + 0.5, to - from + 1] : [from, to, BINS]
  const bars = histogram(distribution, name, low, high, bins)
  const points = discrete
    ? bars.map((_, i) => [from + i, distribution.probability(from + i)]).filter(([, mass]) => mass > 0)
    : densityPoints(distribution as D.ContinuousDistribution, low, high)

  const peak = Math.max(...bars, ...points.map(([, height]) => height))
  const level = [0.05, 0.1, 0.2, 0.5, 1].find((step) => peak / step < 4) ?? 2
  const x = (value: number): number => pixel(LEFT + ((value - low) / (high - low)) * (RIGHT - LEFT))
  const y = (height: number): number => pixel(BOTTOM - (height / peak) * (BOTTOM - TOP))

  const rules: string[] = []
  const labels: string[] = []
  for (let i = 0; i * level <= peak; i++) {
    rules.push(`M${LEFT} ${y(i * level)}H${RIGHT}`)
    labels.push(`<text x="${LEFT - 6}" y="${pixel(y(i * level) + 4)}" text-anchor="end">${plain(i * level)}</text>`)
  }
  let axis = `M${LEFT} ${BOTTOM}H${RIGHT}`
  for (let value = from; value <= to; value += tick) {
    axis += `M${x(value)} ${BOTTOM}v4`
    labels.push(`<text x="${x(value)}" y="${BOTTOM + 16}" text-anchor="middle">${plain(value)}</text>`)
  }
  const slot = (RIGHT - LEFT) / bins
  const columns = bars.map((height, i) =>
    height > 0 ? `M${pixel(LEFT + (i + 0.5) * slot)} ${BOTTOM}V${y(height)}` : '',
  )
  const barWidth = pixel(discrete ? Math.min(slot * 0.75, 28) : slot - 0.8)
  const expected = discrete
    ? `<g fill="${CURVE}">${points.map(([k, mass]) => `<circle cx="${x(k)}" cy="${y(mass)}" r="2.8"/>`).join('')}</g>`
    : `<polyline fill="none" stroke="${CURVE}" stroke-width="1.8" stroke-linejoin="round" points="${points.map(([at, height]) => `${x(at)},${y(height)}`).join(' ')}"/>`

  return `<svg xmlns="http://www.w3.org/2000/svg" width="${WIDTH}" height="${HEIGHT}" viewBox="0 0 ${WIDTH} ${HEIGHT}" font-family="Helvetica, Arial, sans-serif" font-size="11" fill="${INK}">
<title>${name}({ ${describe(params)} })</title>
<text x="${LEFT}" y="16" font-size="14" font-weight="bold">${name}</text>
<text x="${LEFT}" y="32">${describe(params)}</text>
<path stroke="${INK}" stroke-opacity="0.25" d="${rules.slice(1).join('')}"/>
<path stroke="${BARS}" stroke-opacity="0.65" stroke-width="${barWidth}" d="${columns.join('')}"/>
<path stroke="${INK}" d="${axis}"/>
${expected}
${labels.join('')}
</svg>
`
}

const images = (kind: Family['kind']): string =>
  described
    .filter((family) => family.kind === kind)
    .map(({ name, plot }) => `![${name} with ${describe(plot.params)}](gallery/${name}.svg)`)
    .join('\n')

/** The text of each file of the gallery, by its path in docs/. */
export function gallery(): Record<string, string> {
  const page = `# Gallery

The bars are ${DRAWS.toLocaleString('en-US')} draws of each [distribution](distributions.md), from \`seed(name)\`. Draws beyond the axis count in
the total and are not shown. \`npm run families\` writes this page and its plots.

## Continuous

The line is \`pdf\`.

${images('continuous')}

## Discrete

The dots are \`pmf\`.

${images('discrete')}

## Space

Points and noise from [\`samedice/space\`](space.md). Noise is shown in six shades.

${spaceImages()}
`
  const plots = described.map((family) => [`gallery/${family.name}.svg`, draw(family)])
  return { 'gallery.md': page, ...Object.fromEntries([...plots, ...spacePictures()]) }
}
