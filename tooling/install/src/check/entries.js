import assert from 'node:assert/strict'
import { writeFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { dirname, join } from 'node:path'
import { root } from '../workspace.js'
import { run } from './shell.js'

const compiler = (/** @type {string} */ name, /** @type {string} */ from) =>
  join(dirname(createRequire(from).resolve(`${name}/package.json`)), 'bin/tsc')
const TYPESCRIPT_5 = compiler('typescript-5', import.meta.url)
const BOTH = [TYPESCRIPT_5, compiler('typescript', join(root, 'package.json'))]
const RESOLUTIONS = [
  { module: 'nodenext', moduleResolution: 'nodenext', compilers: BOTH },
  { module: 'esnext', moduleResolution: 'bundler', compilers: BOTH },
  // TypeScript 7 no longer has it.
  { module: 'commonjs', moduleResolution: 'node10', compilers: [TYPESCRIPT_5] },
]

/**
 * Checks that `import` and `require` give the same exports for each specifier. It writes
 * `entries.ts`, whose declarations have to name what each exported function returns.
 *
 * @param {string} project
 * @param {string[]} specifiers
 */
export async function loadEntries(project, specifiers) {
  const list = (/** @type {string} */ load) =>
    `Promise.all(${JSON.stringify(specifiers)}.map(async (name) => Object.keys(await ${load}(name))))
      .then((names) => console.log(JSON.stringify(names)))`
  const [imported, required] = await Promise.all([
    run(project, ['node', '--input-type=module', '--eval', list('import')]),
    run(project, ['node', '--input-type=commonjs', '--eval', list('require')]),
  ])
  assert.equal(required, imported)

  /** @type {string[][]} */
  const names = JSON.parse(imported)
  const lines = specifiers.flatMap((specifier, i) => {
    assert(names[i]?.length, `${specifier} exports nothing`)
    const uses = names[i].map((name) => `export const ${name}_${i} = resultOf(entry${i}.${name})`)
    return [`import * as entry${i} from '${specifier}'`, ...uses]
  })
  const resultOf = `declare function resultOf<Value>(value: Value):
    Value extends (...args: never) => infer Result ? Awaited<Result> : Value`
  writeFileSync(join(project, 'entries.ts'), [resultOf, ...lines].join('\n'))
}

/**
 * Compiles `files` into `out` under TypeScript 5 and 7 and each resolution, with the packages'
 * own declarations checked too, and with no types but those that they bring.
 *
 * @param {string} project
 * @param {string[]} files
 */
export async function compile(project, files) {
  for (const { compilers, ...resolution } of RESOLUTIONS) {
    const settings = { target: 'es2022', strict: true, declaration: true, types: [] }
    const compilerOptions = { ...settings, ...resolution, skipDefaultLibCheck: true, rootDir: '.' }
    writeFileSync(join(project, 'tsconfig.json'), JSON.stringify({ compilerOptions, files }))
    const compiling = compilers.map((tsc, i) =>
      run(project, ['node', tsc, '--outDir', i ? 'out' : 'out-5']),
    )
    await Promise.all(compiling)
  }
}
