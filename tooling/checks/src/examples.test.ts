import { execFile } from 'node:child_process'
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { startAnvil } from '@ethwright/testkit'
import { transformSync } from 'esbuild'
import { afterAll, beforeAll, expect, it } from 'vitest'
import { consumer, packages, root } from './workspace.fixture.js'

const inFolder = (folder) => readdirSync(join(root, folder)).map((file) => join(folder, file))
const pages = [
  ...inFolder('.'),
  ...inFolder('docs'),
  ...packages.map(({ name }) => `packages/${name}/README.md`),
]
  .filter((path) => path.endsWith('.md'))
  .map((path) => ({ path, text: readFileSync(join(root, path), 'utf8') }))

const examples = pages.flatMap(({ path, text }) =>
  [...text.matchAll(/^```ts(x| no-run)?\n([\s\S]*?)^```/gm)].map((match) => {
    const line = text.slice(0, match.index).split('\n').length
    // What an example declares must come from the reader, so it can only be compiled.
    const runs = !match[1] && !/^declare /m.test(match[2])
    const extension = match[1] === 'x' ? 'tsx' : 'ts'
    return { id: `${path.replaceAll('/', '-')}-${line}`, extension, source: match[2], runs }
  }),
)

const folder = join(consumer, '.examples')
const run = (args, options) =>
  new Promise((resolve) =>
    execFile(process.execPath, args, options, (error, stdout, stderr) =>
      resolve(error ? `${error.message}\n${stdout}${stderr}` : 'passed'),
    ),
  )

beforeAll(() => {
  rmSync(folder, { recursive: true, force: true })
  mkdirSync(folder)
})
afterAll(() => rmSync(folder, { recursive: true }))

it('compiles every example in the manual', async () => {
  for (const { id, extension, source } of examples) {
    writeFileSync(join(folder, `${id}.${extension}`), source)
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
  expect(await run([join(root, 'node_modules/typescript/bin/tsc'), '-p', folder])).toBe('passed')
})

it.for(examples.filter(({ runs }) => runs))('runs $id', async (example, { onTestFinished }) => {
  const cwd = join(folder, example.id)
  mkdirSync(cwd)
  writeFileSync(join(cwd, 'main.js'), transformSync(example.source, { loader: 'ts' }).code)
  const anvil = await startAnvil()
  onTestFinished(() => anvil.stop())
  const env = { ...process.env, ETH_RPC_URL: anvil.url, PRIVATE_KEY: anvil.accounts[0].privateKey }
  expect(await run(['main.js'], { cwd, env, timeout: 90_000 })).toBe('passed')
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
