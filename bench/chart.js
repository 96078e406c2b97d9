// The chart of docs/performance.md: a line for each row, and on it a mark for each runtime, on a logarithmic scale.
const [WIDTH, LEFT, RIGHT, TOP, LINE] = [820, 345, 800, 70, 24]

// Mid-tones on no background, since an image cannot know the colour of the page around it.
const INK = '#747d88'
const MARKS = [
  (x, y) => `<circle cx="${x}" cy="${y}" r="4.5" fill="#4a90d9"/>`,
  (x, y) => `<path d="M${x} ${y}m0 -5.5l5.5 5.5l-5.5 5.5l-5.5 -5.5z" fill="#2f9e44"/>`,
  (x, y) => `<path d="M${x} ${y}m0 -5l5 9h-10z" fill="#e8590c"/>`,
]

const text = (x, y, anchor, content, more = '') =>
  `<text x="${x}" y="${y}" text-anchor="${anchor}"${more}>${content}</text>`
const line = (path, opacity) => `<path d="${path}" stroke="${INK}" stroke-opacity="${opacity}"/>`

/** `rows` are `{ name, ratios, isBold }`, with a ratio for each of `runtimes`. */
export function chart(title, runtimes, rows) {
  const powers = rows.flatMap(({ ratios }) => ratios.map(Math.log2))
  const [low, high] = [Math.floor(Math.min(-1, ...powers)), Math.ceil(Math.max(1, ...powers))]
  const xOf = (power) => Math.round(LEFT + ((RIGHT - LEFT) * (power - low)) / (high - low))
  const bottom = TOP + LINE * rows.length
  const markOf = (i) => MARKS[i % MARKS.length]
  const parts = [text(LEFT, 18, 'start', title, ' font-weight="bold"')]
  for (const [i, runtime] of runtimes.entries()) {
    parts.push(markOf(i)(LEFT + 6 + 110 * i, 36), text(LEFT + 17 + 110 * i, 40, 'start', runtime))
  }
  for (let power = low; power <= high; power++) {
    parts.push(line(`M${xOf(power)} ${TOP}V${bottom}`, power === 0 ? 1 : 0.2))
    parts.push(text(xOf(power), TOP - 6, 'middle', power === 0 ? 'level' : `${2 ** power}×`))
  }
  for (const [at, { name, ratios, isBold }] of rows.entries()) {
    const y = TOP + LINE * (at + 0.5)
    parts.push(text(LEFT - 12, y + 4, 'end', name, isBold ? ' font-weight="bold"' : ''))
    parts.push(line(`M${LEFT} ${y}H${RIGHT}`, 0.2))
    // Each runtime has a height of its own, so that no mark hides another.
    parts.push(...ratios.map((ratio, i) => markOf(i)(xOf(Math.log2(ratio)), y + 4 * i - 2 * (ratios.length - 1))))
  }
  const size = `width="${WIDTH}" height="${bottom + 8}" viewBox="0 0 ${WIDTH} ${bottom + 8}"`
  const style = `font-family="sans-serif" font-size="12" fill="${INK}"`
  return `<svg xmlns="http://www.w3.org/2000/svg" ${size} ${style}>\n<title>${title}</title>\n${parts.join('\n')}\n</svg>\n`
}
