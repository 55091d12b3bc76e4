import { createRequire } from 'node:module'
import { Command } from 'commander'
import { examples } from './options.js'

/** The root command. Its subcommands import what they need only when they run. */
export type Program = ReturnType<typeof createRoot>

export function createRoot() {
  const { version } = createRequire(import.meta.url)('@ethwright/cli/package.json')
  return new Command('ethwright')
    .description('Read from Ethereum, decode what it holds, and sign exactly what you are shown.')
    .option('--json', 'print the result as JSON')
    .version(version)
    .exitOverride()
    .configureOutput({ outputError: () => {} })
    .configureHelp({ showGlobalOptions: true })
    .addHelpText(
      'after',
      examples(
        'export ETH_RPC_URL=http://127.0.0.1:8545',
        'ethwright key new savings',
        'ethwright send "$TO" --value 0.1ether --account savings',
        'ethwright help send',
      ),
    )
}
