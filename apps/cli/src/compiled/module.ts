import { toJson } from '../output/print.js'
import type { Export } from './name.js'

/** The first line of a module, by which one that may be overwritten is known. */
export const HEADER = '// Written by `ethwright abi types`. Do not edit.'

/** The TypeScript of a module. Apart from the identifiers, all that files hold goes in as JSON. */
export function toModule(exports: readonly Export[]): string {
  return `${[HEADER, ...exports.map(toDeclaration)].join('\n\n')}\n`
}

function toDeclaration({ identifier, artifact }: Export): string {
  const { abi, bytecode, linkReferences } = artifact
  const isLinked = Object.keys(linkReferences).length > 0
  return [
    `export const ${identifier} = {`,
    '  abi: [',
    ...abi.map((item) => `    ${toJson(item)},`),
    '  ],',
    `  bytecode: ${toJson(bytecode)},`,
    ...(isLinked ? [`  linkReferences: ${toJson(linkReferences)},`] : []),
    '} as const',
  ].join('\n')
}
