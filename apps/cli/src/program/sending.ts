import { type Command, Option, type OptionValues } from 'commander'
import type { SendOptions } from '../commands/send.js'
import { onNode, toContract, withNames } from './node.js'
import * as option from './options.js'
import type { Program } from './root.js'
import { withAccount } from './signing.js'

const { collect, examples } = option
const FEES = 'Fees and nonce:'

/** Adds what every command that sends has: the question, the wait, the fees and the key. */
function withSending<
  Args extends unknown[],
  Own extends OptionValues,
  Globals extends OptionValues,
>(command: Command<Args, Own, Globals>) {
  const options = [
    option.yes(),
    option.confirmations(),
    option.timeout(),
    new Option('--no-wait', 'print the hash once a node has the transaction').conflicts([
      'confirmations',
      'timeout',
    ]),
    new Option('--max-fee-per-gas <amount>', 'the fee cap, such as 30gwei').helpGroup(FEES),
    new Option('--priority-fee <amount>', 'the tip for each unit of gas').helpGroup(FEES),
    new Option('--gas-price <amount>', 'send a legacy transaction at this price')
      .conflicts(['maxFeePerGas', 'priorityFee'])
      .helpGroup(FEES),
    new Option('--max-total-fee <amount>', 'refuse if the fee could be more than this').helpGroup(
      FEES,
    ),
  ]
  for (const each of options) command.addOption(each as never)
  return withAccount(command) as unknown as Command<Args, Own & SendOptions, Globals>
}

/** Adds what a new transaction has, and a replacement takes from the original. */
function withNewSending<
  Args extends unknown[],
  Own extends OptionValues,
  Globals extends OptionValues,
>(command: Command<Args, Own, Globals>) {
  const options = [
    new Option('--speed <speed>', 'how to price it (default: standard)')
      .choices(['slow', 'standard', 'fast'])
      .conflicts(['maxFeePerGas', 'priorityFee', 'gasPrice']),
    new Option('--gas-limit <gas>', "in place of the node's estimate"),
    new Option('--nonce <nonce>', 'in place of the next one'),
  ]
  const sending = withSending(command)
  for (const each of options) sending.addOption(each.helpGroup(FEES) as never)
  return sending
}

export function addSend(program: Program): void {
  withNewSending(toContract(program, 'send', 'show a transaction, ask, send it and wait for it'))
    .addOption(option.descriptors())
    .addHelpText(
      'after',
      examples(
        'ethwright send "$TO" --value 0.1ether --account savings',
        'ethwright send "$TOKEN" transfer alice.eth 1.5e6 --abi erc20 --account savings',
        'ethwright send "$TO" --value 1gwei --keystore key.json --password-file pass.txt --yes',
      ),
    )
    .action(async (to, name, values, _, self) => {
      const { send } = await import('../commands/send.js')
      await send({ to, name, values }, self.optsWithGlobals())
    })
}

export function addDeploy(program: Program): void {
  const command = withNames(onNode(program, 'deploy', 'create a contract, and print its address'))
    .argument('<code>', 'a Foundry or Hardhat artifact, or the creation code as hex or in a file')
    .argument('[values...]', "one for each of the constructor's parameters")
    .addOption(option.abi())
    .addOption(option.value())
    .option('--library <name=address>', 'a library to link (repeatable)', collect)
  withNewSending(command)
    .addHelpText(
      'after',
      examples(
        'ethwright deploy out/Token.sol/Token.json Coin COIN 1e24 --account savings',
        `ethwright deploy Vault.bin "$OWNER" --abi 'constructor(address)' --account savings`,
      ),
    )
    .action(async (code, values, _, self) => {
      const { deploy } = await import('../commands/deploy.js')
      await deploy(code, values, self.optsWithGlobals())
    })
}

export function addReplacements(program: Program): void {
  const purposes = [
    ['speed-up', 'send a pending transaction again with higher fees'],
    ['cancel', 'race a pending transaction with an empty transfer at its nonce'],
  ] as const
  for (const [purpose, description] of purposes) {
    const command = onNode(program, purpose, description)
      .argument('<hash>', 'the pending transaction')
      .addOption(option.abi())
      .addOption(option.contract())
    withSending(command)
      .addHelpText('after', examples(`ethwright ${purpose} "$HASH" --account savings`))
      .action(async (hash, _, self) => {
        const { replace } = await import('../commands/replace.js')
        await replace(hash, purpose, self.optsWithGlobals())
      })
  }
}

export function addWait(program: Program): void {
  onNode(program, 'wait', 'wait for a transaction, and say what became of it')
    .argument('<hash>', 'the transaction')
    .addOption(option.confirmations())
    .addOption(option.timeout())
    .addOption(option.abi())
    .addOption(option.contract())
    .addHelpText('after', examples('ethwright wait "$HASH" --confirmations 3'))
    .action(async (hash, _, self) => {
      const { wait } = await import('../commands/look-up.js')
      await wait(hash, self.optsWithGlobals())
    })
}
