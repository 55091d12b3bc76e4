import { call, getBlock, getCode, getReceipt, getStorageAt } from '@ethwright/rpc-core'
import * as dev from '@ethwright/rpc-core/dev'
import { sendTransaction } from '@ethwright/transaction'
import { nodeSigner } from '@ethwright/wallet'
import { expect } from 'vitest'
import { TARGETS } from '../../dist/targets.js'
import { itOn, newAddress, nodeName, route } from '../rig/index.js'

// One test for each job, since each starts a node: they move its clock and rewind it.
const it = itOn(() => TARGETS[nodeName].start(route))

it('sets the state of accounts, and sends as one without its key', async ({ chain }) => {
  const { send } = chain.client
  const [address, from, to] = [newAddress(), newAddress(), newAddress()]
  // It returns the word in slot 0.
  const code = '0x60005460005260206000f3'
  await send(dev.setCode(address, code))
  await send(dev.setStorageAt(address, 0, 42n))
  expect(await send(getCode(address))).toBe(code)
  expect(BigInt(await send(call({ to: address })))).toBe(42n)
  const [slot, word] = [`0x00${'ab'.repeat(31)}`, `0x${'cd'.repeat(31)}00`]
  await send(dev.setStorageAt(address, slot, word))
  expect(await send(getStorageAt(address, slot))).toBe(word)
  expect(() => dev.setStorageAt(address, 0, '0x01')).toThrow('value: expected 32 bytes, got 1')

  await send(dev.setBalance(from, 10n ** 18n))
  await send(dev.setNonce(from, 5))
  const pay = () => chain.send(nodeSigner(chain.client, from), { to, value: 3n })
  await send(dev.impersonateAccount(from))
  await pay()
  await send(dev.stopImpersonatingAccount(from))
  await expect(pay()).rejects.toThrow()
  expect([await chain.balanceOf(to), await chain.nonceOf({ address: from })]).toEqual([3n, 6n])
})

it('mines, moves time, holds transactions back and reverts', async ({ chain }) => {
  const { send } = chain.client
  const latest = () => send(getBlock('latest'))
  const signer = await chain.account()
  const start = await latest()
  const id = await send(dev.snapshot())

  const later = start.timestamp + 1_000_000n
  await send(dev.setNextBlockTimestamp(later))
  await send(dev.setNextBlockBaseFee(123n))
  await send(dev.mine())
  const first = { number: start.number + 1n, timestamp: later, baseFeePerGas: 123n }
  expect(await latest()).toMatchObject(first)
  await send(dev.increaseTime(3600))
  await send(dev.mine())
  expect((await latest()).timestamp).toBeGreaterThanOrEqual(later + 3600n)
  await send(dev.mine(3, { interval: 60 }))
  const [previous, last] = [await send(getBlock(start.number + 4n)), await latest()]
  expect(last.number).toBe(start.number + 5n)
  // anvil adds the time that really passed.
  expect(last.timestamp - previous.timestamp).toBeGreaterThanOrEqual(60n)

  await send(dev.setAutomine(false))
  const kept = await sendTransaction(chain.client, signer, { to: newAddress() })
  const dropped = await sendTransaction(chain.client, signer, { to: newAddress() })
  expect(await send(getReceipt(kept.hash))).toBeNull()
  await send(dev.dropTransaction(dropped.hash))
  await send(dev.mine())
  expect((await latest()).transactions).toEqual([kept.hash])
  await send(dev.setAutomine(true))

  await send(dev.revert(id))
  expect((await latest()).hash).toBe(start.hash)
  await expect(send(dev.revert(id))).rejects.toMatchObject({ code: 'rpc.unknown-snapshot' })
})
