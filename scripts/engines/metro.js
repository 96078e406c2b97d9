// Bundles a project as React Native does: Metro finds the package by its `exports`, and compiles it with the Babel preset.
// Usage: node metro.js PROJECT OUTFILE [--minify]
import { createRequire } from 'node:module'
import { dirname, join } from 'node:path'
import { inPackages, npm } from './install.js'

const [project, out, flag] = process.argv.slice(2)
const require = createRequire(join(npm.folder, 'package.json'))
const { runBuild } = require('metro')
const { getDefaultConfig, mergeConfig } = require('metro-config')
const { FileStore } = require('metro-cache')

const config = mergeConfig(await getDefaultConfig(project), {
  watchFolders: [project, inPackages('metro-runtime'), inPackages('@babel/runtime')],
  cacheStores: [new FileStore({ root: join(dirname(project), 'metro-cache') })],
  maxWorkers: 1,
  reporter: { update() {} },
  resolver: { nodeModulesPaths: [inPackages('')], unstable_conditionNames: ['react-native'], useWatchman: false },
  transformer: {
    babelTransformerPath: require.resolve('@react-native/metro-babel-transformer'),
    getTransformOptions: async () => ({ transform: { inlineRequires: true } }),
  },
})
await runBuild(config, { entry: 'entry.js', out, platform: 'android', dev: false, minify: flag === '--minify' })
