import { type Command, Option, type OptionValues } from 'commander'
import type { NameOptions } from '../input/names.js'
import * as option from './options.js'
import type { Program } from './root.js'

const { collect, examples } = option

export function onNode(program: Program, name: string, description: string) {
  return program
    .command(name)
    .description(description)
    .addOption(option.rpcUrl())
    .addOption(option.chain())
}

/** Adds the options that say where ENS names are looked up. */
export function withNames<
  Args extends unknown[],
  Own extends OptionValues,
  Globals extends OptionValues,
>(command: Command<Args, Own, Globals>) {
  const node = new Option(
    '--ens-rpc-url <url>',
    'a mainnet node, for names used on another chain',
  ).env('ETHWRIGHT_ENS_RPC_URL')
  const registry = new Option('--ens-registry <address>', 'an ENS registry of your own')
  for (const each of [node, registry]) command.addOption(each.helpGroup('Names:') as never)
  return command as Command<Args, Own & NameOptions, Globals>
}

export function toContract(program: Program, name: string, description: string) {
  return withNames(onNode(program, name, description))
    .argument('<to>', 'an address, or an ENS name')
    .argument('[function]', 'a signature, or a name in --abi')
    .argument('[values...]', 'one for each parameter')
    .addOption(option.abi())
    .addOption(option.contract())
    .addOption(option.data())
    .addOption(option.value())
}

export function addBalance(program: Program): void {
  withNames(onNode(program, 'balance', "print an account's balance"))
    .argument('<address>', 'the account, or its ENS name')
    .option('--token <address>', "an ERC-20 token, in place of the chain's currency")
    .addOption(option.block())
    .addHelpText(
      'after',
      examples('ethwright balance "$OWNER"', 'ethwright balance "$OWNER" --token "$TOKEN" --json'),
    )
    .action(async (address, _, self) => {
      const { balance } = await import('../commands/balance.js')
      await balance(address, self.optsWithGlobals())
    })
}

export function addFees(program: Program): void {
  onNode(program, 'fees', 'print slow, standard and fast fees')
    .addHelpText('after', examples('ethwright fees --rpc-url http://127.0.0.1:8545'))
    .action(async (_, self) => {
      const { fees } = await import('../commands/fees.js')
      await fees(self.optsWithGlobals())
    })
}

export function addCall(program: Program): void {
  toContract(program, 'call', 'run a function without a transaction, and print its result')
    .option('--from <address>', 'the caller')
    .addOption(option.block())
    .addHelpText(
      'after',
      examples(
        `ethwright call "$TOKEN" 'balanceOf(address)(uint256)' "$OWNER"`,
        'ethwright call "$TOKEN" totalSupply --abi erc20 --block 19000000',
      ),
    )
    .action(async (to, name, values, _, self) => {
      const { call } = await import('../commands/call.js')
      await call({ to, name, values }, self.optsWithGlobals())
    })
}

export function addNonce(program: Program): void {
  withNames(onNode(program, 'nonce', "print an account's next nonce, by its mined transactions"))
    .argument('<address>', 'the account, or its ENS name')
    .addOption(option.block())
    .addHelpText(
      'after',
      examples('ethwright nonce "$OWNER"', 'ethwright nonce "$OWNER" -b pending'),
    )
    .action(async (address, _, self) => {
      const { nonce } = await import('../commands/nonce.js')
      await nonce(address, self.optsWithGlobals())
    })
}

export function addBlock(program: Program): void {
  onNode(program, 'block', 'print a block')
    .argument('[block]', 'a number, hash or tag', 'latest')
    .addHelpText('after', examples('ethwright block', 'ethwright block finalized --json'))
    .action(async (name, _, self) => {
      const { block } = await import('../commands/block.js')
      await block(name, self.optsWithGlobals())
    })
}

export function addLogs(program: Program): void {
  withNames(onNode(program, 'logs', 'print the logs of any range of blocks, or follow new ones'))
    .argument('[event]', 'a signature, or a name in --abi')
    .option('--address <address>', 'the contract (repeatable)', collect)
    .addOption(option.abi())
    .addOption(option.contract())
    .option('--where <name=value>', 'an indexed parameter of the event (repeatable)', collect)
    .option('--from-block <block>', 'a number or tag (default: 0, or with --follow the next block)')
    .addOption(
      new Option('--to-block <block>', 'a number or tag (default: latest)').conflicts('follow'),
    )
    .option('-f, --follow', 'keep printing new logs, and take back those that a reorg orphans')
    .option('--confirmations <count>', 'with --follow: blocks to wait for, or safe or finalized')
    .addHelpText(
      'after',
      examples(
        'ethwright logs Transfer --abi erc20 --address "$TOKEN" --where to="$OWNER"',
        'ethwright logs --address "$VAULT" --abi out/Vault.sol/Vault.json --follow --json',
      ),
    )
    .action(async (event, _, self) => {
      const { logs } = await import('../commands/logs.js')
      await logs(event, self.optsWithGlobals())
    })
}
