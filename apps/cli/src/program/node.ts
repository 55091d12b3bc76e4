import { Option } from 'commander'
import * as option from './options.js'
import type { Program } from './program.js'
import { withAccount } from './signing.js'

const { collect, examples } = option

function onNode(program: Program, name: string, description: string) {
  return program
    .command(name)
    .description(description)
    .addOption(option.rpcUrl())
    .addOption(option.chain())
}

function toContract(program: Program, name: string, description: string) {
  return onNode(program, name, description)
    .argument('<to>', 'an address')
    .argument('[function]', 'a signature, or a name in --abi')
    .argument('[values...]', 'one for each parameter')
    .addOption(option.abi())
    .addOption(option.contract())
    .addOption(option.data())
    .addOption(option.value())
}

export function addBalance(program: Program): void {
  onNode(program, 'balance', "print an account's balance")
    .argument('<address>', 'the account')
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

export function addSend(program: Program): void {
  const command = toContract(program, 'send', 'show a transaction, ask, send it and wait for it')
    .addOption(option.yes())
    .option('--confirmations <count>', 'blocks to wait for, or safe or finalized (default: 1)')
    .option('--timeout <seconds>', 'how long to wait (default: 3600)')
    .addOption(
      new Option('--no-wait', 'print the hash once a node has the transaction').conflicts([
        'confirmations',
        'timeout',
      ]),
    )
    .optionsGroup('Fees and nonce:')
    .addOption(
      new Option('--speed <speed>', 'how to price it (default: standard)')
        .choices(['slow', 'standard', 'fast'] as const)
        .conflicts(['maxFeePerGas', 'priorityFee', 'gasPrice']),
    )
    .option('--max-fee-per-gas <amount>', 'the fee cap, such as 30gwei')
    .option('--priority-fee <amount>', 'the tip for each unit of gas')
    .addOption(
      new Option('--gas-price <amount>', 'send a legacy transaction at this price').conflicts([
        'maxFeePerGas',
        'priorityFee',
      ]),
    )
    .option('--max-total-fee <amount>', 'refuse if the fee could be more than this')
    .option('--gas-limit <gas>', "in place of the node's estimate")
    .option('--nonce <nonce>', 'in place of the next one')
  withAccount(command)
    .addHelpText(
      'after',
      examples(
        'ethwright send "$TO" --value 0.1ether --account savings',
        'ethwright send "$TOKEN" transfer "$TO" 1.5e6 --abi erc20 --account savings',
        'ethwright send "$TO" --value 1gwei --keystore key.json --password-file pass.txt --yes',
      ),
    )
    .action(async (to, name, values, _, self) => {
      const { send } = await import('../commands/send.js')
      await send({ to, name, values }, self.optsWithGlobals())
    })
}

export function addLogs(program: Program): void {
  onNode(program, 'logs', 'print the logs of any range of blocks, or follow new ones')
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
