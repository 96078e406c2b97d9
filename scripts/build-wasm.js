// Compiles src/wasm/kernels/ and embeds each module in src/wasm/compiled. With --check it only compares.
import { existsSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import asc from 'assemblyscript/asc'

const root = fileURLToPath(new URL('..', import.meta.url))
const SIMD = ['chacha20', 'philox4x32', 'mt19937']
const SCALAR = ['pcg32', 'pcg64']
const VECTOR = ['vector/words', 'vector/uniform', 'vector/ziggurat', 'vector/counts']

const OPTIONS = '-O3 --runtime stub --noAssert'
// One page that never grows. Constants lie at its end, clear of the areas in src/wasm/kernels/layout.ts.
const OWN_MEMORY = '--initialMemory 1 --maximumMemory 1 --memoryBase 61440'
// The vector path's modules have no data of their own, and work in the memory of src/wasm/vector/layout.ts.
const SHARED_MEMORY = '--importMemory --noExportMemory --initialMemory 1'

/** Has Binaryen inline every helper, since a call in a vector loop costs more than the helper's work. */
class Inlining {
  afterCompile(module) {
    this.binaryen.setAlwaysInlineMaxSize(1000)
    module.runPasses(['inlining-optimizing'])
  }
}

async function compile(name) {
  let bytes
  const options = `${OPTIONS} ${VECTOR.includes(name) ? SHARED_MEMORY : OWN_MEMORY}`.split(' ')
  const features = SCALAR.includes(name) ? [] : ['--enable', 'simd']
  const { error, stderr } = await asc.main(
    [`src/wasm/kernels/${name}.ts`, '--baseDir', root, '--outFile', 'kernel.wasm', ...options, ...features],
    {
      transforms: [Inlining],
      writeFile(_file, contents) {
        bytes = contents
      },
    },
  )
  if (error) throw new Error(`src/wasm/kernels/${name}.ts: ${error.message}\n${stderr}`)
  return Buffer.from(bytes)
}

for (const name of [...SIMD, ...SCALAR, ...VECTOR]) {
  const bytes = await compile(name)
  const file = join(root, 'src/wasm/compiled', `${name}.ts`)
  const text = `// Written by \`npm run build:wasm\` from src/wasm/kernels/${name}.ts.

/** A WebAssembly module of ${bytes.length} bytes, in hexadecimal. */
export const code: string =
  '${bytes.toString('hex')}'
`
  if (!process.argv.includes('--check')) writeFileSync(file, text)
  else if (!existsSync(file) || readFileSync(file, 'utf8').replaceAll('\r', '') !== text) {
    console.error(`${name}: the embedded module differs from its source; run npm run build:wasm`)
    process.exitCode = 1
  }
  console.log(`${name}: ${bytes.length} bytes`)
}
