import { drawUnder } from '../../src/dist/samplers/ziggurat.js'
import * as R from '../../src/index.js'

/** The right edge and the floor of each layer. A draw fills the tables first. */
export function layersOf(ziggurat) {
  drawUnder(ziggurat, R.seed(1).toSource(), 1, 1)
  return { edges: ziggurat.widths.map((width) => width * 2 ** 53), heights: ziggurat.heights }
}
