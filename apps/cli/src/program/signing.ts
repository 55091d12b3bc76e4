import type { Command, OptionValues } from 'commander'
import type { AccountOptions } from '../account.js'
import * as option from './options.js'

/** Adds the options that say which key to use. */
export function withAccount<
  Args extends unknown[],
  Options extends OptionValues,
  Globals extends OptionValues,
>(command: Command<Args, Options, Globals>) {
  const sources = [option.account, option.keystore, option.keystoreDir, option.passwordFile]
  const plain = [option.keyFile, option.hdPath, option.passphraseFile, option.from]
  for (const create of [...sources, ...plain]) command.addOption(create() as never)
  return command as Command<Args, Options & AccountOptions, Globals>
}
