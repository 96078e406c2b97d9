// What every engine runs, once scripts/engines/bundle.js has bundled it. It uses nothing but the language itself.
import { cases } from './cases.js'
import { Hash } from './hash.js'
import { job } from './job.js'

const wanted = new RegExp(job.filter)
const skipped = new Set(job.skip)
const hashes = {}
for (const [name, feed] of cases) {
  if (!wanted.test(name) || skipped.has(name.replace(/ @\w+$/, ''))) continue
  const hash = new Hash()
  try {
    hashes[name] = feed(hash) ?? hash.digest()
  } catch (error) {
    hashes[name] = `threw ${error}`
  }
}

// The shells differ in how they encode their output, so it is kept to ASCII.
const report = JSON.stringify(hashes).replace(/[^ -~]/g, (c) => `\\u${c.charCodeAt(0).toString(16).padStart(4, '0')}`)
const write = globalThis.report ?? globalThis.print ?? console.log
write(report)
