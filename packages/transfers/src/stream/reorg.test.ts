import { readFileSync } from 'node:fs'
import { seed } from '@ethwright/testkit'
import { Mover } from '@ethwright/testkit/contracts/EtherMovers'
import { Token } from '@ethwright/testkit/contracts/Token'
import { streamLogs } from '@ethwright/watch'
import fc from 'fast-check'
import { afterAll, beforeEach, describe, expect, it } from 'vitest'
import { newAddress, startChain } from '../chain.fixture.js'
import { createLedger } from './stream.fixture.js'
import { streamTransfers } from './stream.js'
import { isPackedTransfer, packTransfer, unpackTransfer, withIds } from './transfer.js'

const chain = await startChain()
afterAll(chain.stop)
const { client, send, rpc } = chain
const token = await chain.deploy(Token, 'Coin', 'COIN', 10n ** 9n)
const mover = await chain.deploy(Mover)

let to: string
let options: { accounts: Set<string> }
let orphan: () => Promise<unknown>
beforeEach(async () => {
  to = newAddress()
  const fromBlock = (await chain.height()) + 1n
  options = { accounts: new Set([to]), tokens: [token.address], ether: 'traced', fromBlock }
  const snapshot = await rpc('evm_snapshot')
  orphan = () => rpc('evm_revert', snapshot)
})

describe.each(['running', 'restarted'])('a %s stream', (state) => {
  function start(ledger, more = {}) {
    const open = () => ledger.open(client, { ...options, ...more })
    const running = open()
    return async () => (state === 'running' ? running : open())(await chain.height())
  }

  it('takes back just what it delivered, though accounts have come and gone', async () => {
    const late = newAddress()
    const ledger = createLedger()
    const catchUp = start(ledger)
    await send(mover.write('pay', [[to, late], 3n], { value: 6n }))
    await send(token.write('transfer', [late, 4n]))
    await send(token.write('transfer', [to, 5n]))
    await catchUp()
    const delivered = [...ledger.held]
    expect(delivered.map(({ amount }) => amount)).toEqual([3n, 5n])

    options.accounts.add(late).delete(to)
    await orphan()
    await send({ to: late, value: 6n })
    await catchUp()
    expect(ledger.removed).toEqual(delivered.reverse())
    expect(ledger.payments()).toEqual([[null, chain.from, late, 6n]])
  })

  it('keeps the id of a payment that moves to another block, but not of one that changes', async () => {
    const ledger = createLedger()
    const catchUp = start(ledger)
    const { timestamp } = await rpc('eth_getBlockByNumber', 'latest', false)
    const hashes = []
    for (const call of [
      token.write('transfer', [to, 5n]),
      mover.write('payByTime', [to], { value: 1000n }),
    ]) {
      hashes.push((await send(call)).transactionHash)
    }
    const raws = await Promise.all(hashes.map((hash) => rpc('eth_getRawTransactionByHash', hash)))
    await catchUp()
    const [moved, changed] = ledger.held

    await orphan()
    await rpc('evm_mine', BigInt(timestamp) + 500n)
    for (const raw of raws) await chain.receiptOf(await rpc('eth_sendRawTransaction', raw))
    await catchUp()
    expect(ledger.held.map(({ transactionHash }) => transactionHash)).toEqual(hashes)
    expect(ledger.held[0]).toMatchObject({ id: moved.id, blockNumber: moved.blockNumber + 1n })
    expect(ledger.held[1].amount).toBe(await chain.balanceOf(to))
    expect(ledger.held[1].id).not.toBe(changed.id)
  })

  it('never guesses at what did not fit in the cursor', async () => {
    const ledger = createLedger()
    const catchUp = start(ledger, { reorgWindow: 4, maxCursorSize: 1000 })
    await send(mover.write('pay', [[to, to, to], 1n], { value: 3n }))
    await catchUp()
    expect(ledger.errors).toMatchObject([{ code: 'watch.cursor-full' }])
    expect(JSON.stringify(ledger.cursor).length).toBeLessThanOrEqual(1000)

    await orphan()
    await send({ to: newAddress(), value: 1n })
    const outcome = await catchUp().then(
      () => ledger.removed.length,
      ({ code }) => code,
    )
    expect(outcome).toBe(state === 'running' ? 3 : 'watch.cannot-retract')
  })
})

describe('the cursor', () => {
  it('is refused for other tokens, ether or direction, and by another kind of stream', async () => {
    await send({ to, value: 1n })
    const { cursor } = await createLedger().catchUp(client, options)
    const streams = [{ tokens: [] }, { ether: 'direct' }, { direction: 'both' }].map((change) =>
      streamTransfers(client, { ...options, ...change, cursor }),
    )
    for (const stream of [...streams, streamLogs(client, { cursor })]) {
      await expect(stream.next()).rejects.toMatchObject({ code: 'watch.cursor-mismatch' })
    }
    cursor.blocks[0].items[0] += 'x'
    await expect(streamTransfers(client, { ...options, cursor }).next()).rejects.toMatchObject({
      code: 'watch.invalid-cursor',
    })
  })

  it('opens whole as version 1 wrote it, and ids are still made in the same way', async () => {
    const file = new URL('../../fixtures/cursor-v1.json', import.meta.url)
    const revive = (key, value) =>
      key === 'amount' || key === 'blockNumber' ? BigInt(value) : value
    const { tokens, cursor, delivered } = JSON.parse(readFileSync(file, 'utf8'), revive)
    // None of its blocks is on this chain.
    await rpc('anvil_mine', 8n)
    const stream = streamTransfers(client, { accounts: new Set(), tokens, ether: 'traced', cursor })
    const { value } = await stream.next()
    await stream.return()
    expect(value.removed).toEqual(delivered.toReversed())
    expect(withIds(delivered.map(({ id, ...payment }) => payment))).toEqual(delivered)
  })

  it('gives back any transfer, and takes no mangled one for another', () => {
    const hex = (size) =>
      fc
        .uint8Array({ minLength: size, maxLength: size })
        .map((b) => `0x${Buffer.from(b).toString('hex')}`)
    const payment = fc.record({
      token: fc.option(hex(20)),
      from: hex(20),
      to: hex(20),
      amount: fc.bigInt(1n, 2n ** 256n - 1n),
      transactionHash: hex(32),
      blockNumber: fc.bigInt(0n, 2n ** 40n),
      blockHash: hex(32),
    })
    const property = fc.property(payment, fc.nat(300), fc.string(), (each, at, noise) => {
      const [transfer] = withIds([each])
      const block = { number: Number(each.blockNumber), hash: each.blockHash }
      const text = packTransfer(transfer)
      expect([isPackedTransfer(text), unpackTransfer(text, block)]).toEqual([true, transfer])
      const mangled = text.slice(0, at) + noise + text.slice(at + 1)
      if (isPackedTransfer(mangled))
        expect(packTransfer(unpackTransfer(mangled, block))).toBe(mangled)
    })
    fc.assert(property, { seed })
  })
})
