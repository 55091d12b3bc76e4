import { readFileSync } from 'node:fs'
import { createRequire } from 'node:module'

const require = createRequire(import.meta.url)

/** @typedef {{ object: string, linkReferences: object }} Code */
/** @typedef {{ abi: object[], evm: { bytecode: Code, deployedBytecode: Code } }} SolcContract */

/**
 * Compiles one Solidity file, whose imports come from this package's dependencies.
 *
 * @param {string} fileName
 * @param {string} source
 * @param {object} [settings]
 */
export function compileSolidity(fileName, source, settings = {}) {
  const input = {
    language: 'Solidity',
    sources: { [fileName]: { content: source } },
    settings: {
      evmVersion: 'cancun',
      optimizer: { enabled: true },
      // A source that says so gets the slower pipeline, which copes with deep stacks.
      viaIR: source.includes('@custom:via-ir'),
      metadata: { appendCBOR: false },
      outputSelection: {
        [fileName]: {
          '*': [
            'abi',
            'evm.bytecode.object',
            'evm.bytecode.linkReferences',
            'evm.deployedBytecode.object',
          ],
        },
      },
      ...settings,
    },
  }
  /** @param {string} path */
  const readImport = (path) => ({ contents: readFileSync(require.resolve(path), 'utf8') })
  /**
   * @type {{
   *   errors?: { severity: string, formattedMessage: string }[],
   *   contracts: Record<string, Record<string, SolcContract>>,
   * }}
   */
  const output = JSON.parse(require('solc').compile(JSON.stringify(input), { import: readImport }))
  const errors = (output.errors ?? []).filter(({ severity }) => severity === 'error')
  if (errors.length) throw new Error(errors.map((error) => error.formattedMessage).join('\n'))

  return Object.fromEntries(
    Object.entries(output.contracts[fileName] ?? {}).map(([name, { abi, evm }]) => [
      name,
      {
        abi,
        bytecode: `0x${evm.bytecode.object}`,
        deployedBytecode: `0x${evm.deployedBytecode.object}`,
        linkReferences: evm.bytecode.linkReferences,
      },
    ]),
  )
}
