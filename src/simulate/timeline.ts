import { framesOf, placeOf } from '../testing/run/stack.js'

/** A long timeline keeps this many lines from its end, as many mishaps from before, and twice as many from its start. */
const KEPT = 30

/** A span of time for a reader: `1,500 ms`. */
export const ms = (time: number): string =>
  `${String(Math.round(time * 100) / 100).replace(/\B(?=(\d{3})+(?!\d))/g, ',')} ms`

let folder: string | undefined

/** The library's own folder of code, as stack frames spell it. It is empty if the library is part of a bundle. */
function ownFolder(): string {
  folder ??= /.*[\\/](lib|src)[\\/](?=(esm|cjs|simulate)[\\/])/.exec(placeOf(framesOf(new Error())[0] ?? ''))?.[0] ?? ''
  return folder
}

/** The frames of `site` that are neither the library's nor the runtime's. */
export const outerFrames = (site: Error): string[] =>
  framesOf(site).filter((frame) => !/[( ]node:/.test(frame) && (ownFolder() === '' || !frame.includes(ownFolder())))

/** The package, or else the file and line, that made `site`. It is empty if no frame tells. */
export function whereIs(site: Error | undefined): string {
  const [frame] = site === undefined || ownFolder() === '' ? [] : outerFrames(site)
  if (frame === undefined) return ''
  const place = placeOf(frame).replaceAll('\\', '/')
  return /.*node_modules\/((@[^/]+\/)?[^/]+)/.exec(place)?.[1] ?? place.replace(/.*\/|(\?[^:]*)?:\d+$/g, '')
}

interface Line {
  readonly text: string
  readonly index: number
}

/** What happened in a simulation, as the notes of the case that is reported. */
export class Timeline {
  private count = 0
  private readonly mishaps: Line[] = []
  private readonly latest: (Line & { readonly isMishap: boolean })[] = []

  constructor(private readonly note: (text: string) => void) {}

  /** The first lines are noted at once, so that the test's own notes and draws fall between them. */
  add(time: number, what: string, isMishap = false): void {
    const line = { text: `${ms(time).padStart(10)}  ${what}`, index: this.count++, isMishap }
    if (line.index < 2 * KEPT) this.note(line.text)
    else if (this.latest.push(line) > KEPT) {
      const old = this.latest.shift() as typeof line
      if (old.isMishap && this.mishaps.length < KEPT) this.mishaps.push(old)
    }
  }

  /** Notes the lines that were held back. */
  close(): void {
    let next = 2 * KEPT
    for (const { text, index } of [...this.mishaps, ...this.latest]) {
      if (index > next) this.note(`${'…'.padStart(10)}  ${index - next} more`)
      this.note(text)
      next = index + 1
    }
  }
}
