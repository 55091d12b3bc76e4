import { describeValue } from '@ethwright/primitives'
import { Failure } from '../failure.js'
import type { Artifact } from './read.js'

const TOOLING_FOLDERS = new Set(['test', 'tests', 'script', 'scripts', 'forge-std', 'ds-test'])

/** The artifacts that `names` pick or, without any, all but those of tests and scripts. */
export function choose(artifacts: readonly Artifact[], names: readonly string[]): Artifact[] {
  if (!names.length) return artifacts.filter((each) => each.isNamed || !isLeftOut(each))
  return names.flatMap((name) => {
    const matches = artifacts.filter((artifact) => isCalled(artifact, name))
    if (!matches.length) throw new Failure(`--include: there is no contract ${describeValue(name)}`)
    // A test's mock of the same name is not what was meant, unless nothing else has the name.
    const proper = matches.filter((artifact) => !isLeftOut(artifact))
    return proper.length ? proper : matches
  })
}

/** Whether `text` is the artifact's name, perhaps after the end of its source's path and a colon. */
function isCalled({ name, source }: Artifact, text: string): boolean {
  return text === name || `/${source}:${name}`.endsWith(`/${text.replaceAll('\\', '/')}`)
}

function isLeftOut({ source, abi, bytecode }: Artifact): boolean {
  // Foundry writes such an artifact for a file of only structs and free functions.
  if (!abi.length && bytecode === '0x') return true
  if (/\.[ts]\.sol$|(^|\/)hardhat(@[^/]*)?\/console\.sol$/.test(source)) return true
  // The folders above a project say nothing of what is in it.
  const folders = /^(\/|\w:)/.test(source) ? [] : source.split('/').slice(0, -1)
  // A package's folder may have its version after an @.
  if (folders.some((folder) => TOOLING_FOLDERS.has(folder.replace(/(?<=.)@.*/, '')))) return true
  return abi.some((item) => item.type === 'function' && /^IS_(TEST|SCRIPT)$/.test(item.name))
}
