// npm run test:release: shows that the packed library gives the values of the last release, and that the programs which
// compiled against that release still compile. It needs the git history.
import { execFileSync } from 'node:child_process'
import { mkdtempSync, readFileSync, rmSync, symlinkSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { createConsumer, root } from '../../test/package/consumer.js'
import { compileOldPrograms } from './types.js'
import { compareValues } from './values.js'

const RELEASE = 'b124957'

function buildRelease(folder: string): void {
  const archive = execFileSync('git', ['archive', RELEASE], { cwd: root, maxBuffer: 1 << 30 })
  execFileSync('tar', ['-x'], { cwd: folder, input: archive })
  symlinkSync(join(root, 'node_modules'), join(folder, 'node_modules'), 'junction')
  execFileSync(process.execPath, ['scripts/build.js'], { cwd: folder, stdio: 'inherit' })
}

const present = createConsumer(
  Object.keys(JSON.parse(readFileSync(join(root, 'package.json'), 'utf8')).devDependencies),
)
const release = mkdtempSync(join(tmpdir(), 'samedice-release-'))
try {
  buildRelease(release)
  for (const check of [compileOldPrograms, compareValues]) {
    const { summary, problems } = await check(release, present)
    console.log([`${problems.length > 0 ? 'FAILED' : 'ok'} against ${RELEASE}: ${summary}`, ...problems].join('\n  '))
    if (problems.length > 0) process.exitCode = 1
  }
} finally {
  present.remove()
  rmSync(release, { recursive: true, force: true })
}
