import { Option } from 'commander'
import { chain, examples, value } from './options.js'
import type { Program } from './root.js'

export function addQr(program: Program): void {
  program
    .command('qr')
    .description('print a payment link and its QR code')
    .argument('<payee>', 'an address, or a whole ethereum: link')
    .addOption(value().conflicts('token'))
    .option('--token <address>', 'ask for an ERC-20 token')
    .option('--amount <integer>', "the token's amount, in its base units: 1.5e6")
    .addOption(chain())
    .option('--light', 'draw for a terminal with a light background')
    .addOption(new Option('--svg', 'print the code as an SVG image').conflicts('light'))
    .addHelpText(
      'after',
      examples(
        'ethwright qr "$ME" --value 0.1ether --chain mainnet',
        'ethwright qr "$ME" --token "$USDC" --amount 25e6 --chain base',
        'ethwright qr "$LINK" --svg > pay.svg',
      ),
    )
    .action(async (payee, _, self) => {
      const { qr } = await import('../commands/qr.js')
      await qr(payee, self.optsWithGlobals())
    })
}
