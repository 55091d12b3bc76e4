import { Option } from 'commander'
import {
  abi,
  chain,
  collect,
  contract,
  descriptors,
  examples,
  rpcUrl,
  tokenNode,
} from './options.js'
import type { Program } from './root.js'

export function addTx(program: Program): void {
  const lookUps = ['ethwright tx "$HASH"', 'ethwright tx "$HASH" --abi out/Vault.sol/Vault.json']
  const help = examples('ethwright tx decode "$RAW" --abi erc20', 'ethwright tx decode - < raw.txt')
  const group = program
    .command('tx')
    .description('look up a transaction, or decode a serialized one')
  group.addHelpText('after', examples(...lookUps, 'ethwright tx decode "$RAW"'))

  group
    .command('show', { isDefault: true })
    .description("print a transaction's state, receipt, call, events and revert (the default)")
    .argument('<hash>', "the transaction's hash")
    .addOption(rpcUrl())
    .addOption(chain())
    .addOption(abi())
    .addOption(contract())
    .addOption(descriptors())
    .addHelpText('after', examples(...lookUps))
    .action(async (hash, _, self) => {
      const { show } = await import('../commands/look-up.js')
      await show(hash, self.optsWithGlobals())
    })

  group
    .command('decode')
    .description('print the fields, hash and sender of a serialized transaction')
    .argument('<transaction>', 'hex, a file that holds it, or - for standard input')
    .addOption(abi())
    .addOption(contract())
    .addOption(descriptors())
    .addOption(tokenNode())
    .addHelpText('after', help)
    .action(async (source, _, self) => {
      const { decode } = await import('../commands/tx.js')
      await decode(source, self.optsWithGlobals())
    })
}

export function addAbi(program: Program): void {
  const group = program
    .command('abi')
    .description('encode or decode calldata, logs and reverts, or write types')
  group.addHelpText('after', examples('ethwright abi decode "$CALLDATA" --abi erc20'))

  group
    .command('encode')
    .description('print calldata, revert data, a log, or bare parameters')
    .argument('<item>', 'a signature, a name in --abi, or a list of types in brackets')
    .argument('[values...]', 'one for each parameter')
    .addOption(abi())
    .addOption(contract())
    .addHelpText(
      'after',
      examples(
        `ethwright abi encode 'transfer(address,uint256)' "$TO" 1.5e6`,
        'ethwright abi encode transfer "$TO" 1500000 --abi out/Token.sol/Token.json',
        `ethwright abi encode 'error TooLate(uint256)' 17`,
        `ethwright abi encode '(uint8[],string)' '[1,2]' hello`,
      ),
    )
    .action(async (item, values, _, self) => {
      const { encode } = await import('../commands/abi-encode.js')
      await encode(item, values, self.optsWithGlobals())
    })

  group
    .command('decode')
    .description('decode calldata, revert data, a log, or a result')
    .argument('<data>', 'hex, a file that holds hex or a log in JSON, or - for standard input')
    .addOption(abi())
    .addOption(contract())
    .option('--topic <hex>', 'decode a log with this topic (repeatable, in order)', collect)
    .addOption(
      new Option(
        '--returns <function>',
        "decode a function's result, or a list of types in brackets",
      ).conflicts('topic'),
    )
    .option('--lenient', 'mask the bits that a type does not use, as old contracts do')
    .addHelpText(
      'after',
      examples(
        `ethwright abi decode "$CALLDATA" --abi 'transfer(address to, uint256 amount)'`,
        'ethwright abi decode "$REVERT_DATA"',
        'ethwright abi decode log.json --abi erc20',
        `ethwright abi decode "$RESULT" --returns '(uint256,address)'`,
      ),
    )
    .action(async (source, _, self) => {
      const { decode } = await import('../commands/abi-decode.js')
      await decode(source, self.optsWithGlobals())
    })

  group
    .command('types')
    .description('write a TypeScript module that exports each contract as { abi, bytecode }')
    .argument('<artifacts...>', "Foundry's out, Hardhat's artifacts, or JSON files")
    .requiredOption('-o, --out <file>', 'the module to write')
    .option('--include <names>', 'only these, as Name or File.sol:Name (repeatable)', collect)
    .option('--check', 'write nothing, and fail unless the module is up to date')
    .addHelpText(
      'after',
      examples(
        'ethwright abi types out --out src/contracts.ts',
        'ethwright abi types artifacts --include Token,Vault --out src/contracts.ts --check',
      ),
    )
    .action(async (paths, _, self) => {
      const { writeTypes } = await import('../commands/abi-types.js')
      await writeTypes(paths, self.optsWithGlobals())
    })
}
