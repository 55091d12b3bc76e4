import { Failure } from '../failure.js'
import type { Artifact } from './read.js'

/** An artifact, and the name under which it is exported. */
export interface Export {
  readonly identifier: string
  readonly artifact: Artifact
}

// What a module cannot declare, or cannot once it is compiled to CommonJS.
const RESERVED = new Set(
  `Object __esModule __proto__ arguments await break case catch class const continue debugger default
  delete do else enum eval export exports extends false finally for function globalThis if implements
  import in instanceof interface let new null package private protected public require return static
  super switch this throw true try typeof undefined var void while with yield`.split(/\s+/),
)

/**
 * A name for each different artifact, in order. Where contracts share one, none keeps it, so that a
 * program stops compiling rather than use the wrong one.
 */
export function nameExports(artifacts: readonly Artifact[]): Export[] {
  const byName = new Map<string, Map<string, Artifact>>()
  for (const artifact of artifacts) {
    const namesakes = byName.get(artifact.name) ?? new Map<string, Artifact>()
    const contents = JSON.stringify([artifact.abi, artifact.bytecode])
    if (!namesakes.has(contents)) namesakes.set(contents, artifact)
    byName.set(artifact.name, namesakes)
  }
  const exports = [...byName.values()].flatMap((namesakes) => tellApart([...namesakes.values()]))
  exports.sort((a, b) => (a.identifier < b.identifier ? -1 : 1))
  for (const [i, { identifier, artifact }] of exports.entries()) {
    const next = exports[i + 1]
    if (next?.identifier !== identifier) continue
    const files = [artifact.file, next.artifact.file].sort().join(' and ')
    throw new Failure(
      `${files} would both be ${identifier}; choose one with --include, or by its file`,
    )
  }
  return exports
}

/** Puts as much of each one's path before the name as it takes to make them differ. */
function tellApart(namesakes: readonly Artifact[]): Export[] {
  const paths = namesakes.map(({ source, name }) =>
    source
      .replace(/\.(sol|vy)$/, '')
      .split('/')
      .filter((part) => part && part !== name),
  )
  const distinctPaths = new Set(paths.map((parts) => parts.join('/'))).size
  const endsOf = (depth: number) => paths.map((parts) => (depth ? parts.slice(-depth) : []))
  let depth = 0
  while (new Set(endsOf(depth).map((parts) => parts.join('/'))).size < distinctPaths) depth++
  const prefixes = endsOf(depth)
  // One source can be compiled twice, by two versions of solc or under two profiles.
  const needsVariant = distinctPaths < namesakes.length
  return namesakes.map((artifact, i) => {
    const parts = [...(prefixes[i] ?? []), artifact.name, needsVariant ? artifact.variant : '']
    return { identifier: toIdentifier(parts.filter(Boolean).join('_')), artifact }
  })
}

/** Only these characters reach the module as code, whatever a file is called or says. */
function toIdentifier(text: string): string {
  const word = text.replace(/[^\w$]+/g, '_').replace(/^\d/, '_$&')
  return RESERVED.has(word) ? `${word}_` : word
}
