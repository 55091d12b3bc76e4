import * as option from './options.js'
import type { Program } from './root.js'
import { withAccount } from './signing.js'

const load = () => import('../commands/key.js')
const { examples } = option
const NAME = "what --account will call it (default: geth's name, with the time and address)"

export function addKey(program: Program): void {
  const group = program.command('key').description('make, import and list encrypted keys')
  group.addHelpText('after', examples('ethwright key new savings', 'ethwright key list'))

  group
    .command('new')
    .description('store a new random key, and print its address')
    .argument('[name]', NAME)
    .addOption(option.keystoreDir())
    .addOption(option.passwordFile())
    .addHelpText('after', examples('ethwright key new savings'))
    .action(async (name, _, self) => (await load()).create(name, self.optsWithGlobals()))

  group
    .command('import')
    .description('store a key or phrase typed at a hidden prompt or read from a file')
    .argument('[name]', NAME)
    .addOption(option.keyFile())
    .addOption(option.hdPath())
    .addOption(option.passphraseFile())
    .addOption(option.keystore().conflicts(['keyFile', 'hdPath', 'passphraseFile']))
    .addOption(option.keystoreDir())
    .addOption(option.passwordFile())
    .addOption(option.from())
    .addHelpText(
      'after',
      examples(
        'ethwright key import savings',
        'ethwright key import second --key-file phrase.txt --hd-path 1',
        'ethwright key import deployer --keystore ~/.foundry/keystores/deployer',
      ),
    )
    .action(async (name, _, self) => (await load()).importKey(name, self.optsWithGlobals()))

  group
    .command('list')
    .description('print the stored keys, with the addresses that their files state')
    .addOption(option.keystoreDir())
    .addHelpText('after', examples('ethwright key list --keystore-dir ~/.ethereum/keystore'))
    .action(async (_, self) => (await load()).list(self.optsWithGlobals()))

  withAccount(
    group
      .command('address')
      .description('open a key, and print the address that it really has')
      .argument('[name]', 'the same as --account'),
  )
    .addHelpText(
      'after',
      examples('ethwright key address savings', 'ethwright key address --key-file key.txt'),
    )
    .action(async (name, _, self) => (await load()).address(name, self.optsWithGlobals()))
}
