import { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { transformSync } from 'esbuild'
import { afterAll, beforeAll, expect, it } from 'vitest'
import { pages, run, startQuickStartNode } from './manual.fixture.js'
import { consumer, root } from './workspace.fixture.js'

const examples = pages.flatMap(({ path, blocks }) =>
  blocks
    // A page under web/ needs what forge compiles, so the node suite builds that one.
    .filter(({ language, file }) => /^tsx?$/.test(language) && !file?.startsWith('web/'))
    .map(({ language, file, mode, source, line }) => ({
      // A page's files share a folder, since they import each other.
      id: `${path.replaceAll('/', '-')}/${file ?? `${line}.${language}`}`,
      source,
      // What an example declares must come from the reader. A guide's files run in guides.test.ts.
      runs: language === 'ts' && !file && mode !== 'no-run' && !/^declare /m.test(source),
    })),
)

const folder = join(consumer, '.examples')
const { anvil, env } = await startQuickStartNode()

beforeAll(() => {
  rmSync(folder, { recursive: true, force: true })
  mkdirSync(folder)
})
afterAll(async () => {
  await anvil.stop()
  rmSync(folder, { recursive: true })
})

it('compiles every example in the manual', async () => {
  for (const { id, source } of examples) {
    mkdirSync(dirname(join(folder, id)), { recursive: true })
    writeFileSync(join(folder, id), source)
  }
  const compilerOptions = {
    strict: true,
    jsx: 'react-jsx',
    noEmit: true,
    skipLibCheck: true,
    target: 'es2023',
    module: 'nodenext',
    types: ['node'],
  }
  writeFileSync(join(folder, 'tsconfig.json'), JSON.stringify({ compilerOptions }))
  const tsc = join(root, 'node_modules/typescript/bin/tsc')
  expect(await run(process.execPath, [tsc, '-p', folder])).toBe('')
})

it.for(examples.filter(({ runs }) => runs))('runs $id', async (example, { onTestFinished }) => {
  const cwd = join(folder, `${example.id}.run`)
  mkdirSync(cwd, { recursive: true })
  writeFileSync(join(cwd, 'main.js'), transformSync(example.source, { loader: 'ts' }).code)
  const snapshot = await anvil.rpc('evm_snapshot')
  onTestFinished(() => anvil.rpc('evm_revert', snapshot))
  await expect(run(process.execPath, ['main.js'], { cwd, env })).resolves.toBeTypeOf('string')
})

it('has no link to a missing file or heading', () => {
  const anchorsOf = (file) =>
    [...readFileSync(file, 'utf8').matchAll(/^#+ (.+)/gm)].map(([, heading]) =>
      heading
        .toLowerCase()
        .replace(/[^\w -]/g, '')
        .replaceAll(' ', '-'),
    )
  const broken = pages.flatMap(({ path, text }) =>
    [
      ...text
        .replace(/^```[\s\S]*?^```|`[^`\n]*`/gm, '')
        .matchAll(/\]\((?!https?:)([^)#]*)#?([^)]*)\)/g),
    ]
      .filter(([, target, anchor]) => {
        const file = target ? join(root, dirname(path), target) : join(root, path)
        return !existsSync(file) || (anchor && !anchorsOf(file).includes(anchor))
      })
      .map(([link]) => `${path}: ${link}`),
  )
  expect(broken).toEqual([])
})
