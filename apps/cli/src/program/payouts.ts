import { Option } from 'commander'
import * as option from './options.js'
import type { Program } from './root.js'
import { withAccount } from './signing.js'

const { examples } = option
const RUN =
  'ethwright payouts run june.csv --db payouts.db --max-fee-per-gas 30gwei --account payroll'

const db = () =>
  new Option('--db <path-or-url>', 'an SQLite file or a postgres:// URL').env('ETHWRIGHT_DB')

const maxFeePerGas = () => new Option('--max-fee-per-gas <amount>', 'the fee cap, such as 30gwei')

export function addPayouts(program: Program): void {
  const group = program.command('payouts').description('pay each row of a CSV file exactly once')
  group.addHelpText('after', examples(RUN, 'ethwright payouts status --db payouts.db'))

  const onFile = (name: string, description: string) =>
    group
      .command(name)
      .description(description)
      .argument('<file>', 'a CSV file with the columns id, to and amount, in whole tokens or ether')
      .option('--token <address>', "an ERC-20 token, in place of the chain's currency")
      .addOption(
        new Option('--decimal-mark <mark>', 'how to read an amount such as 1,250').choices([
          'point',
          'comma',
        ] as const),
      )
      .addOption(db())
      .addOption(option.rpcUrl())
      .addOption(option.chain())

  const run = onFile('run', 'check a file, ask, and pay the rows that are not paid yet')
    .addOption(maxFeePerGas().makeOptionMandatory())
    .addOption(option.yes())
    .addOption(option.confirmations())
    .option('--final', 'wait until no reorg can change an outcome')
    .option('--timeout <seconds>', 'how long to wait (default: no limit)')
  withAccount(run)
    .addHelpText('after', examples(RUN, `${RUN} --token "$TOKEN" --yes`))
    .action(async (file, _, self) => {
      await (await import('../payouts/run.js')).run(file, self.optsWithGlobals())
    })

  withAccount(
    onFile('check', 'check a file, and show what a run would pay').addOption(maxFeePerGas()),
  )
    .addHelpText(
      'after',
      examples('ethwright payouts check june.csv --db payouts.db --from "$PAYER"'),
    )
    .action(async (file, _, self) => {
      await (await import('../payouts/run.js')).check(file, self.optsWithGlobals())
    })

  const onQueue = (name: string, description: string, ...rests: string[]) =>
    group
      .command(name)
      .description(description)
      .addOption(db())
      .option('--from <address>', 'the paying account, if the database has several')
      .option('--chain <chain>', 'the chain, if the database has several')
      .addOption(option.rpcUrl().hideHelp(name !== 'export'))
      .addHelpText(
        'after',
        examples(...rests.map((rest) => `ethwright payouts ${name} --db payouts.db${rest}`)),
      )

  onQueue('status', 'count the rows in each state, or show some', '', ' inv-7')
    .argument('[ids...]', 'the rows to show')
    .action(async (ids, _, self) => {
      await (await import('../payouts/manage.js')).status(ids, self.optsWithGlobals())
    })

  onQueue('retry', 'let the next run pay rows that failed or were cancelled', '', ' inv-7')
    .argument('[ids...]', 'the rows (default: all that failed)')
    .action(async (ids, _, self) => {
      await (await import('../payouts/manage.js')).retry(ids, self.optsWithGlobals())
    })

  onQueue('cancel', 'stop rows that are not mined yet', ' inv-7 inv-8', ' --all')
    .argument('[ids...]', 'the rows')
    .option('--all', 'every row that is not mined yet')
    .action(async (ids, _, self) => {
      await (await import('../payouts/manage.js')).cancel(ids, self.optsWithGlobals())
    })

  onQueue('settle', 'say whether held rows were paid', ' inv-7 --unpaid', ' --all --paid')
    .argument('[ids...]', 'the rows')
    .option('--all', 'every held row')
    .option('--paid', 'the transaction that it is held for paid it')
    .option('--unpaid', 'that was another payment, so the next run pays this one')
    .action(async (ids, _, self) => {
      await (await import('../payouts/manage.js')).settle(ids, self.optsWithGlobals())
    })

  onQueue('pause', 'stop every run from signing more rows', '').action(async (_, self) => {
    await (await import('../payouts/manage.js')).setPaused(true, self.optsWithGlobals())
  })

  onQueue('resume', 'end a pause', '')
    .option(
      '--skip-unknown-nonces',
      'vouch that transactions which the node cannot show paid no row',
    )
    .action(async (_, self) => {
      await (await import('../payouts/manage.js')).setPaused(false, self.optsWithGlobals())
    })

  onQueue('export', 'print every row with its outcome, as CSV', ' > report.csv').action(
    async (_, self) => {
      await (await import('../payouts/export.js')).exportPayouts(self.optsWithGlobals())
    },
  )
}
