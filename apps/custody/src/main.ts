import { parseUnits, toAddress } from '@ethwright/primitives'
import { type Asset, openLedger } from './ledger.js'
import { serve } from './serve.js'
import { readSettings } from './settings.js'

const USAGE = `Commands:
  serve
  add-user NAME DEPOSIT_ADDRESS
  balance NAME ASSET
  withdraw ID NAME ASSET RECIPIENT AMOUNT
  doubts
  decide ID paid|failed
An ASSET is "ether" or a token's address. Amounts are in base units, such as wei.`

const toAsset = (text: string): Asset => (text === 'ether' ? text : toAddress(text, 'ASSET'))

try {
  const database = process.env.DATABASE ?? 'custody.db'
  const ledger = openLedger(database)
  const [command, ...args] = process.argv.slice(2)

  if (command === 'serve' && !args.length) {
    await serve(ledger, database, readSettings())
  } else if (command === 'add-user' && args.length === 2) {
    const [name, address] = args as [string, string]
    ledger.addUser(name, toAddress(address, 'DEPOSIT_ADDRESS'))
  } else if (command === 'balance' && args.length === 2) {
    const [name, asset] = args as [string, string]
    console.log(`${ledger.owed(name, toAsset(asset))}`)
  } else if (command === 'withdraw' && args.length === 5) {
    const [id, user, asset, to, amount] = args as [string, string, string, string, string]
    // The sender takes ids of one line, and one that it refused would stop the service.
    if (!/^[\w-]{1,64}$/.test(id)) throw new Error('An ID is up to 64 letters, digits and dashes')
    const recipient = toAddress(to, 'RECIPIENT')
    ledger.requestWithdrawal({
      id,
      user,
      asset: toAsset(asset),
      recipient,
      amount: parseUnits(amount, 0),
    })
  } else if (command === 'doubts' && !args.length) {
    for (const { id, user, asset, recipient, amount } of ledger.doubtfulWithdrawals()) {
      console.log(`${id} ${user} ${asset} ${recipient} ${amount}`)
    }
  } else if (command === 'decide' && args.length === 2) {
    const [id, state] = args as [string, string]
    if (state !== 'paid' && state !== 'failed') throw new Error(USAGE)
    ledger.decide(id, state)
  } else throw new Error(USAGE)
} catch (error) {
  console.error(error instanceof Error ? error.message : error)
  // Nothing needs to be closed: it is as safe to stop here as to be killed.
  process.exit(1)
}
