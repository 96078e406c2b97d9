// Darts are thrown uniformly, and each stays if no earlier one is within the radius, until no room is left. To get there
// in linear time, they aim only at equal tiles that cover all the room. After each round the tiles are halved, and those
// inside a disc are dropped (Ebeida et al., "A Simple Algorithm for Maximal Poisson-Disk Sampling in High Dimensions",
// 2012).
import { checkBetween, checkNames } from '../check/arguments.js'
import { rangeError } from '../check/errors.js'
import { Random } from '../core/random/random.js'
import type { Source } from '../core/state/source.js'
import { checkPair, LONGEST, type Point2D, SHORTEST } from './points.js'

/** The options of `poissonDisc`. */
export interface PoissonDiscOptions {
  /** The rectangle's `[width, height]`. The default is `[1, 1]`. */
  readonly size?: readonly number[]
  /** The least distance between two points. The default is 0.1. */
  readonly radius?: number
}

/** With this many cells, a tile's place is still exact at `SMALLEST_TILE`. */
const MAX_CELLS = 4_194_304

/** As a share of the radius. */
const SMALLEST_TILE = 1 / 536_870_912

/** A cell is at most 2/3 of the radius across. So it holds one point at most, and a disc reaches two cells each way. */
const cellsAlong = (length: number, radius: number): number => Math.ceil((1.5 * length) / radius)

/** One draw in progress. Tiles are measured in cells, and points in the user's units. */
class Board {
  readonly points: Point2D[] = []
  readonly columns: number
  readonly rows: number
  readonly cellWidth: number
  readonly cellHeight: number
  /** The x and y of each cell's point, or Infinity. */
  readonly cells: Float64Array
  /** The x and y of the points that `gather` last found. */
  readonly near = new Float64Array(50)
  /** The x and y of each tile's low corner. */
  tiles: number[] = []
  tileWidth = 1
  tileHeight = 1

  constructor(
    readonly width: number,
    readonly height: number,
    readonly radius: number,
  ) {
    this.columns = cellsAlong(width, radius)
    this.rows = cellsAlong(height, radius)
    this.cellWidth = width / this.columns
    this.cellHeight = height / this.rows
    this.cells = new Float64Array(2 * this.columns * this.rows).fill(Infinity)
    for (let row = 0; row < this.rows; row++) {
      for (let column = 0; column < this.columns; column++) this.tiles.push(column, row)
    }
  }

  /** Copies the points that can reach a cell to `near`, and returns how many numbers that is. */
  gather(column: number, row: number): number {
    const { cells, near, columns } = this
    const first = Math.max(column - 2, 0)
    const last = Math.min(column + 2, columns - 1)
    let count = 0
    for (let y = Math.max(row - 2, 0); y <= row + 2 && y < this.rows; y++) {
      for (let at = 2 * (y * columns + first); at <= 2 * (y * columns + last); at += 2) {
        // Writing always, and counting only what is there, saves a branch that no processor can predict.
        near[count] = cells[at]
        near[count + 1] = cells[at + 1]
        count += 2 * +(cells[at] < Infinity)
      }
    }
    return count
  }

  /** Whether one of the gathered discs holds all of the box with this centre and these half sides. */
  isCovered(count: number, x: number, y: number, halfWidth: number, halfHeight: number): boolean {
    const { near, radius } = this
    for (let i = 0; i < count; i += 2) {
      const dx = Math.abs(near[i] - x) + halfWidth
      const dy = Math.abs(near[i + 1] - y) + halfHeight
      if (dx * dx + dy * dy < radius * radius) return true
    }
    return false
  }

  /** Throws one dart for every two tiles, each at any tile. A tile whose cell has a point is dropped. */
  throwDarts(source: Source): void {
    const { tiles, cells } = this
    let count = tiles.length >> 1
    for (let darts = (count + 1) >> 1; darts > 0; darts--) {
      const tile = 2 * source.below(count)
      const column = tiles[tile] | 0
      const row = tiles[tile + 1] | 0
      const cell = 2 * (row * this.columns + column)
      if (cells[cell] === Infinity) {
        const x = (tiles[tile] + source.float() * this.tileWidth) * this.cellWidth
        const y = (tiles[tile + 1] + source.float() * this.tileHeight) * this.cellHeight
        if (x >= this.width || y >= this.height || this.isCovered(this.gather(column, row), x, y, 0, 0)) continue
        cells[cell] = x
        cells[cell + 1] = y
        this.points.push([x, y])
      }
      count--
      tiles[tile] = tiles[2 * count]
      tiles[tile + 1] = tiles[2 * count + 1]
    }
    tiles.length = 2 * count
  }

  /** Halves the tiles and keeps those that may have room. A side far shorter than the other stays whole. */
  refine(): void {
    const { tiles, cellWidth, cellHeight } = this
    const across = 2 * this.tileWidth * cellWidth > this.tileHeight * cellHeight ? 2 : 1
    const down = 2 * this.tileHeight * cellHeight > this.tileWidth * cellWidth ? 2 : 1
    const width = this.tileWidth / across
    const height = this.tileHeight / down
    const halfWidth = 0.5 * width * cellWidth
    const halfHeight = 0.5 * height * cellHeight
    const kept: number[] = []
    for (let tile = 0; tile < tiles.length; tile += 2) {
      const column = tiles[tile] | 0
      const row = tiles[tile + 1] | 0
      if (this.cells[2 * (row * this.columns + column)] < Infinity) continue
      const count = this.gather(column, row)
      for (let j = 0; j < down; j++) {
        for (let i = 0; i < across; i++) {
          const x = tiles[tile] + i * width
          const y = tiles[tile + 1] + j * height
          const centreX = x * cellWidth + halfWidth
          const centreY = y * cellHeight + halfHeight
          if (!this.isCovered(count, centreX, centreY, halfWidth, halfHeight)) kept.push(x, y)
        }
      }
    }
    this.tiles = kept
    this.tileWidth = width
    this.tileHeight = height
  }

  /** Whether any tile is left that is large enough to matter. */
  hasRoom(): boolean {
    const side = Math.max(this.tileWidth * this.cellWidth, this.tileHeight * this.cellHeight)
    return this.tiles.length > 0 && side > SMALLEST_TILE * this.radius
  }
}

class PoissonDisc extends Random<Point2D[]> {
  constructor(
    readonly width: number,
    readonly height: number,
    readonly radius: number,
  ) {
    super()
  }

  drawFrom(source: Source): Point2D[] {
    const board = new Board(this.width, this.height, this.radius)
    do {
      board.throwDarts(source)
      board.refine()
    } while (board.hasRoom())
    return board.points
  }
}

/**
 * Points in [0, width) × [0, height), no two closer than `radius`, with no room for another. There are about
 * 0.7 × width × height / radius² of them, and the limit is about 1.3 million.
 * @example
 * const trees = poissonDisc({ size: [800, 600], radius: 20 })
 */
export function poissonDisc(options: PoissonDiscOptions = {}): Random<Point2D[]> {
  checkNames('poissonDisc', options, ['size', 'radius'])
  const { size = [1, 1], radius = 0.1 } = options
  checkPair('poissonDisc', 'size', '[width, height]', size)
  const width = checkBetween('poissonDisc', 'size[0]', size[0], SHORTEST, LONGEST)
  const height = checkBetween('poissonDisc', 'size[1]', size[1], SHORTEST, LONGEST)
  checkBetween('poissonDisc', 'radius', radius, SHORTEST, LONGEST)
  const cells = cellsAlong(width, radius) * cellsAlong(height, radius)
  if (cells > MAX_CELLS) {
    throw rangeError(
      `poissonDisc: size and radius must give at most ${MAX_CELLS} cells (about 1.3 million points), got ${cells}; raise the radius`,
    )
  }
  return new PoissonDisc(width, height, radius)
}
