import { existsSync } from 'node:fs'
import { mkdir, rename, rm, writeFile } from 'node:fs/promises'
import { dirname } from 'node:path'
import { decodeText } from '@ethwright/primitives'
import { choose } from '../artifacts/choose.js'
import { HEADER, toModule } from '../artifacts/module.js'
import { nameExports } from '../artifacts/name.js'
import { readArtifacts } from '../artifacts/read.js'
import { Failure, usageError } from '../failure.js'
import { MAX_INPUT, readInput } from '../input/file.js'
import { note, printResult } from '../output/print.js'
import type { OutputOptions } from '../program/options.js'

interface TypesOptions extends OutputOptions {
  readonly out: string
  readonly include?: readonly string[] | undefined
  readonly check?: boolean | undefined
}

export async function writeTypes(paths: readonly string[], options: TypesOptions): Promise<void> {
  const { out, include = [], check } = options
  if (!/(?<!\.d)\.(ts|tsx|mts|cts)$/.test(out)) {
    throw usageError('--out must name a TypeScript module, such as src/contracts.ts')
  }
  const artifacts = await readArtifacts(paths)
  const names = include.flatMap((list) => list.split(',')).map((name) => name.trim())
  const exports = nameExports(choose(artifacts, names))
  if (!exports.length) {
    const why = artifacts.length
      ? 'only tests and scripts; name one with --include'
      : 'no artifact; has the project been compiled?'
    throw new Failure(`Found ${why}`)
  }
  for (const { identifier, artifact } of exports) {
    if (artifact.oddItems) {
      note(`warning: ${artifact.oddItems} of the ABI items in ${artifact.file} cannot be used`)
    }
    if (identifier !== artifact.name)
      note(`note: ${artifact.source}:${artifact.name} is ${identifier}`)
  }

  const module = toModule(exports)
  const before = await readModule(out)
  const isCurrent = before === module.trim()
  if (check && !isCurrent) {
    throw new Failure(`${out} is ${before ? 'out of date' : 'missing'}; run this without --check`)
  }
  if (before && !before.includes(HEADER)) {
    throw new Failure(`${out} was not written by this command; remove it, or choose another --out`)
  }
  if (!isCurrent) await replaceFile(out, module)
  const contracts = exports.map(({ identifier }) => identifier)
  const summary = `${isCurrent ? `${out} is up to date` : `Wrote ${out}`}: ${contracts.join(', ')}`
  await printResult(options, { out, written: !isCurrent, contracts }, [summary])
}

/** What the file holds, whatever line ends a checkout has given it. */
async function readModule(path: string): Promise<string> {
  if (!existsSync(path)) return ''
  return decodeText(await readInput(path), { maxSize: MAX_INPUT })
    .replaceAll('\r\n', '\n')
    .trim()
}

/** A bundler that watches the file never sees half of it. */
async function replaceFile(path: string, text: string): Promise<void> {
  const draft = `${path}.${process.pid}.tmp`
  try {
    await mkdir(dirname(path), { recursive: true })
    await writeFile(draft, text)
    await rename(draft, path)
  } catch (error) {
    await rm(draft, { force: true }).catch(() => undefined)
    throw new Failure(`Could not write ${path} (${(error as NodeJS.ErrnoException).code})`)
  }
}
