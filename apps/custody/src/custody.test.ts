import { startAnvil } from '@ethwright/testkit'
import { hardhatControls } from '@ethwright/testkit/nodes'
import { expect, it, onTestFinished } from 'vitest'
import { openLedger } from './ledger.js'
import { runTrial } from './trial.fixture.js'

it("keeps books that equal the chain's balances through kills, failing requests and reorgs", async () => {
  const anvil = await startAnvil()
  onTestFinished(anvil.stop)
  await runTrial(anvil, hardhatControls(anvil.rpc), 2)
})

it('lets a user spend a deposit once, and gives back what a failed withdrawal set aside', () => {
  const [address, wallet] = ['11', '22'].map((byte) => `0x${byte.repeat(20)}`)
  const ledger = openLedger(':memory:')
  ledger.addUser('alice', address)
  const deposit = { id: 'd', token: null, from: wallet, to: address, amount: 10n }
  ledger.apply({ removed: [], added: [deposit], cursor: {} }, ledger.isDepositAddress)
  const request = (id, amount) => () =>
    ledger.requestWithdrawal({ id, user: 'alice', asset: 'ether', recipient: wallet, amount })

  request('a', 6n)()
  expect(request('b', 5n)).toThrow('has 4')
  expect(request('b', -1n)).toThrow('cannot withdraw')
  ledger.settle('a', 'failed', wallet, 3n)
  ledger.settle('a', 'failed', wallet, 3n)
  expect([ledger.owed('alice', 'ether'), ledger.held(wallet, 'ether')]).toEqual([10n, -3n])
})
