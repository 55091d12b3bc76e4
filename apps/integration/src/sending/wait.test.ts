import { execFile } from 'node:child_process'
import { promisify } from 'node:util'
import { defineContract } from '@ethwright/contract'
import { parseGwei } from '@ethwright/primitives'
import { rejectionOf } from '@ethwright/testkit'
import { Gate } from '@ethwright/testkit/contracts/Gate'
import { findTransactionByNonce, sendTransaction, waitForTransaction } from '@ethwright/transaction'
import { describe, expect, it } from 'vitest'
import { nodeError, startChain, to } from './chain.fixture.js'

const higherFees = { maxFeePerGas: parseGwei('90'), maxPriorityFeePerGas: parseGwei('9') }

/** Whether `promise` is still open after the client has polled the head several more times. */
const staysOpen = (chain, promise) =>
  Promise.race([promise.then(() => false), chain.calls('eth_blockNumber', 6).then(() => true)])

describe('a mined failure', () => {
  async function failAtGate(build) {
    const chain = await startChain()
    const gate = defineContract({ abi: Gate.abi, address: await chain.deployGate() })
    await chain.anvil.rpc('evm_setAutomine', false)
    const pending = await chain.send(build(gate))
    await sendTransaction(chain.client, chain.other, gate.write('close', [], higherFees))
    await chain.mine()
    return { ...chain, pending, error: await rejectionOf(pending.wait()) }
  }

  it('is decoded by the ABI, though its cause came earlier in the same block', async () => {
    const { error, pending, signer } = await failAtGate((gate) => gate.write('pass'))
    expect(error).toMatchObject({
      code: 'transaction.reverted',
      details: {
        hash: pending.hash,
        receipt: { status: 'reverted' },
        name: 'Closed',
        args: [signer.address],
      },
      cause: { code: 'contract.reverted' },
    })
  })

  it('gives a reason string without an ABI', async () => {
    const { error } = await failAtGate((gate) => gate.write('passOrExplain').transaction)
    expect(error.details).toMatchObject({ name: 'Error', args: ['the gate is closed'] })
    expect(error.message).toContain('"the gate is closed"')
  })

  it('says when it ran out of gas', async () => {
    const { send, deployGate } = await startChain()
    const gate = defineContract({ abi: Gate.abi, address: await deployGate() })
    const pending = await send(gate.write('pass', [], { gasLimit: 30_000 }))
    expect((await rejectionOf(pending.wait())).message).toContain('all of its gas')
  })
})

describe('a transaction that another program outbids', () => {
  it.for([
    ['replaced', () => ({ to, value: 2n })],
    ['cancelled', (self) => ({ to: self })],
  ])('is reported as %s, even many blocks later', async ([outcome, fields]) => {
    const { send, sendElsewhere, signer, mine } = await startChain('--no-mining')
    const pending = await send({ to, value: 1n })
    const winner = await sendElsewhere({ ...fields(signer.address), ...higherFees, nonce: 0n })
    await mine(37)
    expect(await rejectionOf(pending.wait())).toMatchObject({
      code: `transaction.${outcome}`,
      details: { hash: pending.hash, receipt: { transactionHash: winner } },
    })
  })

  it('succeeds if only its price changed, also when waited for by hash', async () => {
    const { client, send, sendElsewhere, mine, calls } = await startChain('--no-mining')
    const pending = await send({ to, value: 1n })
    const waits = [pending.wait(), waitForTransaction(client, pending.hash)]
    await calls('eth_blockNumber', 3)
    const copy = await sendElsewhere({ to, value: 1n, ...higherFees, nonce: 0n })
    await mine()
    waits.push(waitForTransaction(client, pending.hash, { transaction: pending.transaction }))
    expect((await Promise.all(waits)).map((receipt) => receipt.transactionHash)).toEqual([
      copy,
      copy,
      copy,
    ])
  })

  it('is replaced when an authorization used its nonce', async () => {
    const { client, send, signer, other, anvil, mine } = await startChain('--no-mining')
    const pending = await send({ to, value: 1n })
    await anvil.rpc('anvil_dropTransaction', pending.hash)
    const authorizationList = [
      await signer.signAuthorization({ chainId: 31337, address: to, nonce: 0 }),
    ]
    const sponsored = await sendTransaction(client, other, { to, authorizationList })
    await mine()
    expect(await rejectionOf(pending.wait())).toMatchObject({
      code: 'transaction.replaced',
      details: { receipt: { transactionHash: sponsored.hash } },
    })
  })

  it('has an unknown outcome when the state that would tell is pruned', async () => {
    const { send, sendElsewhere, proxy, mine } = await startChain('--no-mining')
    const pending = await send({ to, value: 1n })
    await sendElsewhere({ to, ...higherFees, nonce: 0n })
    await mine(10)
    proxy.intercept(({ method, params }) =>
      method === 'eth_getTransactionCount' && Number(params[1]) < 5
        ? nodeError('missing trie node')
        : undefined,
    )
    expect((await rejectionOf(pending.wait())).code).toBe('transaction.outcome-unknown')
  })
})

it('ends as unknown on a pruned node, also after an earlier wait has timed out', async () => {
  const { send, sendElsewhere, proxy, mine } = await startChain('--no-mining', '--chain-id', '777')
  await mine(16)
  const pending = await send({ to, value: 1n })
  await sendElsewhere({ to, ...higherFees, nonce: 0n })
  await mine(10)
  proxy.intercept(({ method, params }) =>
    method === 'eth_getTransactionCount' && Number(params[1]) < 20
      ? nodeError('missing trie node')
      : undefined,
  )
  const waitBriefly = async () => (await rejectionOf(pending.wait({ timeout: 700 }))).code
  await expect.poll(waitBriefly).toBe('transaction.outcome-unknown')
})

describe('speedUp and cancel', () => {
  it('raise both fees by a tenth each time, and every wait gets the one receipt', async () => {
    const { send, mine, paid } = await startChain('--no-mining')
    const first = await send({ to, value: 1n, ...higherFees })
    const waiting = first.wait()
    const second = await first.speedUp()
    const third = await first.speedUp()
    await mine()
    expect(third.transaction).toMatchObject({
      maxFeePerGas: parseGwei('108.9'),
      maxPriorityFeePerGas: parseGwei('10.89'),
    })
    for (const receipt of [waiting, second.wait(), third.wait()])
      expect((await receipt).transactionHash).toBe(third.hash)
    expect(await paid()).toBe(1n)
  })

  it("catch up with today's base fee", async () => {
    const { send, anvil, mine } = await startChain('--no-mining')
    const stuck = await send({ to, gasPrice: 'slow' })
    await anvil.rpc('anvil_setNextBlockBaseFeePerGas', parseGwei('100'))
    await mine()
    const faster = await stuck.speedUp()
    await mine()
    expect(await stuck.wait()).toMatchObject({ type: 'legacy', transactionHash: faster.hash })
  })

  it('cancel a payment', async () => {
    const { send, mine, paid } = await startChain('--no-mining')
    const pending = await send({ to, value: 1n })
    const cancellation = await pending.cancel()
    await mine()
    expect((await cancellation.wait()).transactionHash).toBe(cancellation.hash)
    expect((await rejectionOf(pending.wait())).code).toBe('transaction.cancelled')
    expect(await paid()).toBe(0n)
  })

  it('refuse a fee that would not replace, one over the cap, and a transaction already mined', async () => {
    const { send, mine } = await startChain('--no-mining')
    const pending = await send({ to, ...higherFees }, { maxTotalFee: 21_000n * parseGwei('95') })
    expect(
      (await rejectionOf(pending.speedUp({ maxFeePerGas: parseGwei('91') }))).details.path,
    ).toBe('maxFeePerGas')
    expect((await rejectionOf(pending.speedUp())).code).toBe('transaction.fee-cap')
    await mine()
    expect((await rejectionOf(pending.cancel({ maxTotalFee: 10n ** 18n }))).details.kind).toBe(
      'nonce-too-low',
    )
  })
})

describe('a transaction that is not mined', () => {
  it('is dropped once the pool has let go of it, though later ones remain', async () => {
    const { send, anvil } = await startChain('--no-mining')
    const [pending] = await Promise.all([send({ to }), send({ to })])
    await anvil.rpc('anvil_dropTransaction', pending.hash)
    expect(await rejectionOf(pending.wait({ droppedAfter: 200 }))).toMatchObject({
      code: 'transaction.dropped',
      details: { hash: pending.hash, nonce: 0n },
    })
  })

  it('succeeds through a copy that is sent again with its nonce', async () => {
    const { send, anvil, mine, paid } = await startChain('--no-mining')
    const pending = await send({ to, value: 1n })
    await anvil.rpc('anvil_dropTransaction', pending.hash)
    const again = await send({ ...pending.transaction, ...higherFees })
    await mine()
    expect([(await pending.wait()).transactionHash, await paid()]).toEqual([again.hash, 1n])
  })

  it('is dropped if the node never had it', async () => {
    const { client } = await startChain()
    const waiting = waitForTransaction(client, `0x${'ab'.repeat(32)}`, { droppedAfter: 200 })
    expect((await rejectionOf(waiting)).code).toBe('transaction.dropped')
  })

  it('times out, and is not taken for dropped, while it is queued behind a gap', async () => {
    const { send } = await startChain()
    const pending = await send({ to, nonce: 5 })
    expect(await rejectionOf(pending.wait({ timeout: 1000, droppedAfter: 1 }))).toMatchObject({
      code: 'transaction.timeout',
      message: expect.stringContaining('before a transaction with nonce 0'),
      details: { hash: pending.hash },
    })
  })

  it('leaves nothing that keeps the process alive once its wait is aborted', async () => {
    const { send, anvil } = await startChain('--no-mining')
    const program = `
      import { createClient, http } from '@ethwright/rpc-core'
      import { waitForTransaction } from '@ethwright/transaction'
      const client = createClient({ transport: http(process.argv[1]), pollInterval: 1e6 })
      await waitForTransaction(client, process.argv[2], { signal: AbortSignal.timeout(500) })
        .catch((error) => console.log(error.code))`
    const args = ['--input-type=module', '-e', program, anvil.url, (await send({ to })).hash]
    const { stdout } = await promisify(execFile)(process.execPath, args, {
      cwd: import.meta.dirname,
    })
    expect(stdout).toBe('signal.aborted\n')
  })
})

describe('confirmations', () => {
  it('are counted afresh when the block is reorged away', async () => {
    const chain = await startChain('--no-mining')
    const { send, anvil, mine } = chain
    await mine()
    const pending = await send({ to, value: 1n })
    const bytes = await anvil.rpc('eth_getRawTransactionByHash', pending.hash)
    await mine(2)
    const waiting = pending.wait({ confirmations: 3, droppedAfter: 1e6 })
    expect(await staysOpen(chain, waiting)).toBe(true)
    await anvil.rpc('anvil_reorg', 2, [])
    await mine(3)
    expect(await staysOpen(chain, waiting)).toBe(true)
    await anvil.rpc('eth_sendRawTransaction', bytes)
    await mine(3)
    expect((await waiting).blockNumber).toBe(7n)
  })

  it('do not count for a receipt from an orphaned block', async () => {
    const chain = await startChain()
    const pending = await chain.send({ to })
    await pending.wait()
    await chain.mine(5)
    chain.proxy.intercept(async ({ method }, forward) =>
      method === 'eth_getTransactionReceipt'
        ? { result: { ...(await forward()).result, blockHash: `0x${'ab'.repeat(32)}` } }
        : undefined,
    )
    const error = await rejectionOf(pending.wait({ confirmations: 2, timeout: 1500 }))
    expect(error.code).toBe('transaction.timeout')
  })

  it('can be a bigint', async () => {
    const chain = await startChain()
    const pending = await chain.send({ to, value: 1n })
    await chain.mine()
    const waiting = pending.wait({ confirmations: 3n })
    expect(await staysOpen(chain, waiting)).toBe(true)
    await chain.mine()
    expect((await waiting).transactionHash).toBe(pending.hash)
  })

  it.for([
    ['safe', 4],
    ['finalized', 8],
  ])('can be %s', async ([confirmations, depth]) => {
    const chain = await startChain('--slots-in-an-epoch', '4')
    const pending = await chain.send({ to })
    await pending.wait()
    await chain.mine(depth - 1)
    const waiting = pending.wait({ confirmations })
    expect(await staysOpen(chain, waiting)).toBe(true)
    await chain.mine()
    expect((await waiting).blockNumber).toBe(1n)
  })

  it.for([0, 1.5, 'latest'])('cannot be %j', async (confirmations) => {
    const { client } = await startChain()
    const error = await rejectionOf(
      waitForTransaction(client, `0x${'ab'.repeat(32)}`, { confirmations }),
    )
    expect(error.details.path).toBe('options.confirmations')
  })
})

it('outlasts an outage, a late receipt and a preconfirmation', async () => {
  const chain = await startChain()
  const pending = await chain.send({ to })
  let fake = () => 'unavailable'
  chain.proxy.intercept((call, forward) =>
    call.method === 'eth_getTransactionReceipt' ? fake(forward) : undefined,
  )
  const waiting = pending.wait({ droppedAfter: 1 })
  await expect.poll(() => chain.proxy.counts.eth_getTransactionReceipt).toBeGreaterThan(5)
  fake = () => ({ result: null })
  expect(await staysOpen(chain, waiting)).toBe(true)
  fake = async (forward) => ({
    result: { ...(await forward()).result, blockHash: `0x${'0'.repeat(64)}` },
  })
  expect(await staysOpen(chain, waiting)).toBe(true)
  fake = () => undefined
  expect((await waiting).status).toBe('success')
})

it('looks again without a new block, however long droppedAfter is', async () => {
  const { send, proxy, mine, calls } = await startChain('--no-mining')
  const pending = await send({ to })
  await mine()
  const heal = proxy.intercept(({ method }) => {
    if (method === 'eth_getTransactionCount') return { result: '0x0' }
    return /ByHash|Receipt/.test(method) ? { result: null } : undefined
  })
  const waiting = pending.wait({ droppedAfter: Infinity, timeout: 15_000 })
  await calls('eth_blockNumber', 3)
  heal()
  expect((await waiting).status).toBe('success')
})

it.for([0, 1])('outlasts a switch to a chain where the account has sent %i', async (count) => {
  const [chain, foreign] = await Promise.all([
    startChain('--no-mining'),
    startChain('--chain-id', '5'),
  ])
  if (count) await (await foreign.send({ to, value: 2n })).wait()
  const pending = await chain.send({ to, value: 1n })
  const polled = chain.calls('eth_blockNumber', 12)
  const switchBack = chain.proxy.intercept(async ({ method, params }) => ({
    result: await foreign.anvil.rpc(method, ...params),
  }))
  const waiting = pending.wait({ droppedAfter: 1 })
  await Promise.race([waiting, polled])
  switchBack()
  await chain.mine()
  expect((await waiting).transactionHash).toBe(pending.hash)
})

it('follows the nonce that a wallet chose, not the one that it was asked for', async () => {
  const chain = await startChain('--no-mining')
  const { client, signer, sendElsewhere, mine } = chain
  await sendElsewhere({ to, value: 2n })
  await mine()
  const wallet = { address: signer.address, sendTransaction: () => sendElsewhere({ to }) }
  const pending = await sendTransaction(client, wallet, { to, nonce: 0 })
  const waiting = pending.wait()
  expect(await staysOpen(chain, waiting)).toBe(true)
  await mine()
  expect((await waiting).transactionHash).toBe(pending.hash)
})

it("does not take a wallet's transaction for dropped while a faster copy is pending", async () => {
  const chain = await startChain('--no-mining')
  const pending = await sendTransaction(chain.client, chain.wallet, { to, value: 1n })
  const faster = await pending.speedUp()
  const waiting = pending.wait({ droppedAfter: 1 })
  expect(await staysOpen(chain, waiting)).toBe(true)
  await chain.mine()
  expect((await waiting).transactionHash).toBe(faster.hash)
})

it('costs a thousand waits no more for each poll than it costs one', async () => {
  const { send, proxy, mine, calls } = await startChain('--no-mining')
  const pending = await send({ to })
  const waits = Array.from({ length: 1000 }, () => pending.wait())
  await expect.poll(() => proxy.counts.eth_getTransactionReceipt).toBe(1000)
  await calls('eth_blockNumber', 5)
  proxy.resetCounts()
  await calls('eth_blockNumber', 20)
  expect(proxy.stats.requests).toBeLessThanOrEqual(20 * 3)
  await mine()
  expect(new Set((await Promise.all(waits)).map((receipt) => receipt.transactionHash))).toEqual(
    new Set([pending.hash]),
  )
})

it('finds the transaction at any used nonce', async () => {
  const { client, send, signer, mine } = await startChain()
  const hashes = []
  for (const gap of [0, 1, 6, 20]) {
    hashes.push((await (await send({ to })).wait()).transactionHash)
    if (gap) await mine(gap)
  }
  const find = (nonce) => findTransactionByNonce(client, { from: signer.address, nonce })
  expect((await Promise.all([0, 1, 2, 3, 4].map(find))).map((found) => found?.hash)).toEqual([
    ...hashes,
    undefined,
  ])
})
