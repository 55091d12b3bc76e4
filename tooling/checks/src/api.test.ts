import { readFileSync } from 'node:fs'
import { join, relative } from 'node:path'
import ts from 'typescript-5'
import { describe, expect, it } from 'vitest'
import { checker, docComment, exportsOf, program } from './declarations.fixture.js'
import { packages, root } from './workspace.fixture.js'

// After a deliberate change, `pnpm run snapshots` rewrites the files that these tests compare with.

describe.each(packages)('$name', ({ name, folder, entries }) => {
  it('exports what its snapshot lists', async () => {
    const sections = entries.map((entry) => {
      const names = exportsOf(entry).map((item) => (item.isValue ? item.name : `type ${item.name}`))
      return `# ${entry.specifier}\n${names.sort().join('\n')}\n`
    })
    await expect(sections.join('\n')).toMatchFileSnapshot(`../exports/${name}.txt`)
  })

  it('has a doc comment on every export', () => {
    const bare = entries.flatMap(exportsOf).filter(({ symbol }) => !docComment(symbol))
    expect(bare.map((item) => item.name)).toEqual([])
  })

  it('has declarations that TypeScript 5 accepts, with no any', () => {
    const files = program
      .getSourceFiles()
      .filter((file) => file.fileName.startsWith(`${folder}/dist`))
    const hasAny = (node) => node.kind === ts.SyntaxKind.AnyKeyword || ts.forEachChild(node, hasAny)
    const faults = files.flatMap((file) =>
      program
        .getSemanticDiagnostics(file)
        .map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, ' '))
        .concat(hasAny(file) ? ['has any'] : [])
        .map((fault) => `${relative(folder, file.fileName)}: ${fault}`),
    )
    expect(files).not.toEqual([])
    expect(faults).toEqual([])
  })
})

describe('the manual', () => {
  const page = (title, intro, header, rowsOf) => {
    const rule = header.replace(/[^|]+/g, '---')
    const sections = packages
      .map((library) => [library.name, rowsOf(library)])
      .filter(([, rows]) => rows.length)
      .map(([name, rows]) => `## ${name}\n\n${header}\n${rule}\n${rows.join('\n')}\n`)
    return `# ${title}\n\n${intro}\n\n${sections.join('\n')}`
  }
  const row = (...cells) => `| ${cells.map((cell) => cell.replaceAll('|', '\\|')).join(' | ')} |`

  it('lists every error code', async () => {
    const rowsOf = ({ entries }) =>
      exportsOf(entries[0])
        .filter((item) => !item.isValue && item.name.endsWith('Errors'))
        .flatMap(({ symbol }) => checker.getDeclaredTypeOfSymbol(symbol).getProperties())
        .map((code) => {
          const details = checker.getTypeOfSymbol(code).getProperties()
          const names = details.map((detail) => `\`${detail.name}\``).join(', ')
          return row(`\`${code.name}\``, docComment(code), names)
        })
    const intro =
      "Test for one with [`isError(error, code)`](primitives.md#errors). A code and its details stay as they are in later releases. This page is generated from each package's `errors.ts`."
    const text = page('Error codes', intro, '| Code | Meaning | Details |', rowsOf)
    await expect(text).toMatchFileSnapshot(join(root, 'docs/errors.md'))
  })

  it('lists every limit', async () => {
    const limit = /@limit ((?:(?!\*\/)[\s\S])+)\*\/\s*(?:export )?const \w+ = (.+)/g
    const rowsOf = ({ sources }) =>
      sources
        .flatMap((file) => [...readFileSync(file, 'utf8').matchAll(limit)])
        .map(([, what, value]) => {
          const figure = BigInt(value.replace(/[_n]/g, '')).toLocaleString('en-US')
          return row(
            what
              .replace(/\s+\*?\s*/g, ' ')
              .trim()
              .replace(/\.$/, ''),
            figure,
          )
        })
    const intro =
      'Input past a limit is refused at once with a coded error, and a cache at its limit forgets entries. This page is generated from the `@limit` comments in the source.'
    const text = page('Limits', intro, '| What | Limit |', rowsOf)
    await expect(text).toMatchFileSnapshot(join(root, 'docs/limits.md'))
  })
})
