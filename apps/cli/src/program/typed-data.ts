import { Option } from 'commander'
import { chain, descriptors, examples, rpcUrl, tokenNode, yes } from './options.js'
import type { Program } from './root.js'
import { withAccount } from './signing.js'

const load = () => import('../commands/typed-data.js')

export function addTypedData(program: Program): void {
  const group = program.command('typed-data').description('hash, show, sign or verify EIP-712 data')
  group.addHelpText('after', examples('ethwright typed-data show permit.json'))
  const command = (name: string, description: string, ...lines: string[]) =>
    group
      .command(name)
      .description(description)
      .argument('<file>', 'the JSON of eth_signTypedData_v4, or - for standard input')
      .addOption(
        new Option('--compat <wallet>', 'accept what this wallet does beyond the EIP').choices([
          'metamask',
        ] as const),
      )
      .addHelpText('after', examples(...lines))

  command(
    'hash',
    'print the digest',
    'ethwright typed-data hash permit.json',
    'cat permit.json | ethwright typed-data hash -',
  ).action(async (file, _, self) => (await load()).hash(file, self.optsWithGlobals()))

  command(
    'show',
    'print all that a signature would cover, and warnings',
    'ethwright typed-data show permit.json --chain base',
  )
    .addOption(chain())
    .addOption(descriptors())
    .addOption(tokenNode())
    .action(async (file, _, self) => (await load()).show(file, self.optsWithGlobals()))

  withAccount(
    command(
      'sign',
      'show the data, ask, and print the signature',
      'ethwright typed-data sign permit.json --account savings',
      'ethwright typed-data sign permit.json --keystore key.json --password-file pass.txt --yes',
    )
      .addOption(chain())
      .addOption(descriptors())
      .addOption(tokenNode())
      .addOption(yes()),
  ).action(async (file, _, self) => {
    const { sign } = await import('../commands/sign.js')
    await sign(file, self.optsWithGlobals())
  })

  command(
    'verify',
    'check a signature; with a node, that of a smart account too',
    'ethwright typed-data verify permit.json --address "$OWNER" --signature "$SIGNATURE"',
  )
    .requiredOption('--address <address>', 'the account that is said to have signed')
    .requiredOption('--signature <hex>', 'the signature, a file that holds it, or -')
    .addOption(rpcUrl())
    .addOption(chain())
    .action(async (file, _, self) => {
      const { verify } = await import('../commands/verify.js')
      await verify(file, self.optsWithGlobals())
    })
}
