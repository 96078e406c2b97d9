// npm run test:release: shows that the packed library gives the values of each release, and that the programs which
// compiled against a release still compile. It needs the git history.
import { mkdtempSync, readFileSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { createConsumer, root } from '../../test/package/consumer.js'
import { buildRelease, historyProblem, RELEASES, type Release } from './releases.js'
import { compileOldPrograms } from './types.js'
import { compareValues } from './values.js'

async function checkAgainst({ commit, corrected }: Release): Promise<void> {
  const { devDependencies } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'))
  const present = createConsumer(Object.keys(devDependencies))
  const release = mkdtempSync(join(tmpdir(), 'samedice-release-'))
  try {
    buildRelease(commit, release)
    for (const check of [compileOldPrograms, compareValues]) {
      const { summary, problems } = await check(release, present, corrected)
      const verdict = problems.length > 0 ? 'FAILED' : 'ok'
      console.log([`${verdict} against ${commit.slice(0, 7)}: ${summary}`, ...problems].join('\n  '))
      if (problems.length > 0) process.exitCode = 1
    }
  } finally {
    present.remove()
    rmSync(release, { recursive: true, force: true })
  }
}

const problem = historyProblem(root)
if (problem !== undefined) {
  console.error(`FAILED: test:release builds each released commit, but ${problem}`)
  process.exit(1)
}
for (const release of RELEASES) await checkAgainst(release)
