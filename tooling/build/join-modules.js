// Joins the modules that tsc has just written to a package's `dist` into one for each entry point,
// plus those that entry points share. Node spends over half a millisecond on each file that it
// imports, however small. Nothing is minified, and dependencies and declarations stay as they are.
// Each argument names a module to keep in a file of its own, since bundlers split code only by file.
import { readdirSync, readFileSync, rmSync } from 'node:fs'
import { isAbsolute, join } from 'node:path'
import { build } from 'rolldown'

/** @type {(target: unknown) => string[]} */
const pathsIn = (target) =>
  typeof target === 'string' ? [target] : Object.values(target ?? {}).flatMap(pathsIn)

const manifest = JSON.parse(readFileSync('package.json', 'utf8'))
const apart = process.argv.slice(2).map((name) => `./dist/${name}.js`)
const entries = pathsIn([manifest.exports, manifest.imports, apart]).filter((path) =>
  path.endsWith('.js'),
)

const { output } = await build({
  input: Object.fromEntries(entries.map((path) => [path.slice('./dist/'.length, -3), path])),
  external: (specifier) => !specifier.startsWith('.') && !isAbsolute(specifier),
  platform: 'neutral',
  // A bare import of a dependency would make Node load what the entry point does not use.
  treeshake: { moduleSideEffects: false },
  output: {
    dir: 'dist',
    chunkFileNames: 'shared/[name].js',
    minifyInternalExports: false,
    // Editors read doc comments from the declarations.
    comments: { jsdoc: false },
  },
})

const written = new Set(output.map(({ fileName }) => join(fileName)))
for (const file of readdirSync('dist', { recursive: true, encoding: 'utf8' })) {
  if (file.endsWith('.js') && !written.has(file)) rmSync(join('dist', file))
}
