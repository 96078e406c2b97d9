// Peak memory of loadEmpirical at 1 and 10 million lines, each in a process of its own.
// Run it with `npm run build && node bench/memory.js`.
import { execFileSync } from 'node:child_process'
import { appendFileSync, mkdtempSync, rmSync, statSync } from 'node:fs'
import { cpus, tmpdir } from 'node:os'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import * as R from 'samedice'
import { loadEmpirical } from 'samedice/data'
import * as D from 'samedice/dist'

const BLOCK = 1000

async function measure(path) {
  const start = performance.now()
  const { count } = (await loadEmpirical(path)).stats
  const seconds = (performance.now() - start) / 1000
  console.log(JSON.stringify({ count, seconds, peak: process.resourceUsage().maxRSS * 1024 }))
}

function compare(folder) {
  const path = join(folder, 'times.txt')
  const generator = R.thaw(R.seed('memory'))
  const block = R.array(
    D.logNormal({ mu: 4.6, sigma: 0.5 }).map((x) => `${x.toFixed(3)}\n`),
    BLOCK,
  )
  const megabytes = (bytes) => (bytes / 1e6).toFixed(1)
  console.log(`Node ${process.version}, ${cpus()[0].model}\n`)
  console.log('| lines | file, MB | peak resident memory, MB | seconds |\n|---|---|---|---|')
  let written = 0
  for (const lines of [BLOCK, 1e6, 1e7]) {
    for (; written < lines; written += BLOCK) appendFileSync(path, generator.draw(block).join(''))
    const { count, seconds, peak } = JSON.parse(execFileSync(process.execPath, [fileURLToPath(import.meta.url), path]))
    if (count !== lines) throw new Error(`Read ${count} of ${lines} lines.`)
    console.log(
      `| ${lines.toLocaleString('en')} | ${megabytes(statSync(path).size)} | ${megabytes(peak)} | ${seconds.toFixed(1)} |`,
    )
  }
}

if (process.argv[2]) await measure(process.argv[2])
else {
  const folder = mkdtempSync(join(tmpdir(), 'samedice-memory-'))
  try {
    compare(folder)
  } finally {
    rmSync(folder, { recursive: true })
  }
}
