// npm run quality -- [stream...] [--full]
// Pipes streams into dieharder, and prints a Markdown table. Without --full it runs the tests in SUBSET.
import { spawn } from 'node:child_process'
import { Readable } from 'node:stream'
import { parseArgs } from 'node:util'
import { streams } from './streams.js'

// Birthdays, 6x8 rank, bitstream, count-the-ones, parking lot, 3D spheres, runs, the three STS tests, and
// Kolmogorov-Smirnov. They are those that dieharder rates as good and that read under 100 million words each.
const SUBSET = [0, 3, 4, 8, 10, 12, 15, 100, 101, 102, 204]

const { values: options, positionals } = parseArgs({ allowPositionals: true, options: { full: { type: 'boolean' } } })
const unknown = positionals.find((name) => !Object.hasOwn(streams, name))
if (unknown !== undefined) {
  console.error(`quality: a stream must be one of ${Object.keys(streams).join(', ')}, got ${unknown}`)
  process.exit(2)
}

function* chunksOf(fill) {
  for (;;) {
    const words = new Uint32Array(65536)
    fill(words)
    yield new Uint8Array(words.buffer)
  }
}

/** The result lines of one dieharder run. They are also shown on standard error as they come. */
function dieharder(fill, selection) {
  return new Promise((resolve, reject) => {
    const child = spawn('dieharder', ['-g', '200', ...selection], { stdio: ['pipe', 'pipe', 'inherit'] })
    const input = Readable.from(chunksOf(fill), { objectMode: false })
    let output = ''
    child.stdin.on('error', () => input.destroy())
    input.pipe(child.stdin)
    child.stdout.on('data', (text) => {
      output += text
      process.stderr.write(text)
    })
    child.on('error', (error) => reject(new Error(`quality: cannot start dieharder: ${error.message}`)))
    child.on('close', (status) => {
      const results = output.split('\n').filter((line) => /PASSED|WEAK|FAILED/.test(line))
      if (status !== 0 || results.length === 0) reject(new Error(`quality: dieharder ended with ${status}`))
      else resolve(results.map((line) => line.split('|').map((cell) => cell.trim())))
    })
  })
}

console.log('| stream | passed | weak | failed | not passed |\n|---|--:|--:|--:|---|')
for (const name of positionals.length > 0 ? positionals : Object.keys(streams)) {
  const results = []
  for (const selection of options.full ? [['-a']] : SUBSET.map((test) => ['-d', `${test}`])) {
    results.push(...(await dieharder(streams[name](), selection)))
  }
  const count = (verdict) => results.filter((cells) => cells[5] === verdict).length
  const odd = results.filter((cells) => cells[5] !== 'PASSED').map((cells) => `${cells[0]} p = ${cells[4]}`)
  console.log(`| ${name} | ${count('PASSED')} | ${count('WEAK')} | ${count('FAILED')} | ${odd.join('; ')} |`)
  if (count('FAILED') > 0) process.exitCode = 1
}
