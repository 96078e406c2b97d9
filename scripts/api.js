// Writes the API reference to docs/api: npm run docs:api. It fails if an export or a method has no TSDoc comment.
import { join } from 'node:path'
import { Application, Converter, ReflectionKind } from 'typedoc'
import { entryPoints, root, sourceOf } from './build/entry-points.js'

/** The name that users import, by source file. An entry point with a build for Node is shown as Node sees it. */
const names = new Map(entryPoints.map(({ name, nodeStem }) => [sourceOf(nodeStem), name]))

const app = await Application.bootstrap({
  entryPoints: [...names.keys()],
  tsconfig: join(root, 'tsconfig.json'),
  readme: 'none',
  sortEntryPoints: false,
  disableSources: true,
  excludeInternal: true,
  excludePrivate: true,
  excludeProtected: true,
  // `npm run typecheck` does that.
  skipErrorChecking: true,
  validation: { notDocumented: true, invalidLink: true, notExported: false },
  requiredToBeDocumented: ['Enum', 'Variable', 'Function', 'Class', 'Interface', 'TypeAlias', 'Method', 'Accessor'],
  // Methods of Web Crypto, Response, Blob, AbortSignal and Effect, spelt out only so that our types need none of them.
  intentionallyNotDocumented: [
    'samedice/adapters.Effect3.Effect.__type.sync',
    'samedice/adapters.Effect3.Chunk.__type.fromIterable',
    'samedice/adapters.Effect3.Random.__type.make',
    'samedice/entropy.ByteSource.__type.getRandomValues',
    'samedice/entropy.RandomOrgOptions.fetch.__type.__type.text',
    'samedice/data.DataSource.__type.stream',
    'samedice/data.LoadOptions.signal.__type.throwIfAborted',
  ],
})

app.converter.on(Converter.EVENT_CREATE_DECLARATION, (context, reflection) => {
  if (!reflection.kindOf(ReflectionKind.Module)) return
  const file = context.getSymbolFromReflection(reflection)?.declarations?.[0].getSourceFile().fileName
  reflection.name = names.get(join(file ?? '')) ?? reflection.name
})

const project = await app.convert()
if (project === undefined) process.exit(1)
app.validate(project)
await app.generateDocs(project, join(root, 'docs/api'))
if (app.logger.hasErrors() || app.logger.hasWarnings()) process.exit(1)
