import { expect, it } from 'vitest'
import { ALICE, scriptedWallet } from '../scripted.fixture.js'
import { watchWallet } from './watch.js'

it('reports each change once, in our forms, until it is stopped', () => {
  const wallet = scriptedWallet()
  const seen = []
  const stop = watchWallet(wallet, {
    onAccounts: (accounts) => seen.push(accounts),
    onChain: (chainId) => seen.push(chainId),
    onDisconnect: () => seen.push('disconnect'),
  })
  for (const accounts of [[ALICE], [ALICE.toLowerCase()], ['nobody'], null, []]) {
    wallet.emit('accountsChanged', accounts)
  }
  for (const chainId of ['0xa', 10, 'loading', '137']) wallet.emit('chainChanged', chainId)
  wallet.emit('disconnect', new Error('Offline'))
  stop()
  expect(seen).toEqual([[ALICE.toLowerCase()], [], 10, 137, 'disconnect'])
  expect(wallet.eventNames()).toEqual([])
})

it('refuses a listener that would never be called', () => {
  expect(() => watchWallet(scriptedWallet(), { onChainChanged() {} })).toThrow('"onChainChanged"')
  expect(() => watchWallet({ request() {} }, {})).toThrow('emits no events')
})
