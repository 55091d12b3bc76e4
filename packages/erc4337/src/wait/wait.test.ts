import { getEventListeners } from 'node:events'
import { abiEvent, abiFunction, encodeParameters } from '@ethwright/abi'
import { createClient, http } from '@ethwright/rpc-core'
import { rejectionOf } from '@ethwright/testkit'
import { BundleRelay } from '@ethwright/testkit/contracts/UserOperations'
import { deploy, transact } from '@ethwright/testkit/erc4337'
import { describe, expect, it } from 'vitest'
import { refusal, startChain } from '../chain.fixture.js'
import {
  sendUserOperation,
  userOperationFromRpc,
  userOperationToRpc,
  waitForUserOperation,
} from '../index.js'

const { anvil, abi, entryPoint, tally, bundleOf, mine, fund, setUp, newGate } = await startChain()
const count = (id) => tally.write('count', [BigInt(id)])

/** Sends as another program would, which shares no memory with the first. */
function sendElsewhere({ account, bundler }, calls, options) {
  const client = createClient({ transport: http(anvil.url) })
  return sendUserOperation(client, account, calls, { bundler, ...options })
}

it("gives only the operation's own logs, and is not misled by one that looks like the EntryPoint's", async (test) => {
  const [first, second, third] = [await setUp(test), await setUp(test), await setUp(test)]
  const nonce = 5n << 64n
  const topics = abiEvent(abi, 'UserOperationEvent').encodeTopics({
    userOpHash: `0x${'11'.repeat(32)}`,
    sender: second.account.address,
    paymaster: tally.address,
  })
  const data = encodeParameters(['uint256', 'bool', 'uint256', 'uint256'], [nonce, false, 0, 0])
  const lookalike = tally.write('echo', [topics, data])
  const all = [
    await first.send([count(1), lookalike]),
    await second.send([count(2), lookalike, count(3)], { nonce }),
    await third.send([count(4)]),
  ]
  const hash = await mine(...all.map(({ operation }) => operation))
  const receipts = await Promise.all(all.map((pending) => pending.wait()))
  const idsOf = ({ logs }) => logs.map((log) => (log.data === data ? 'echo' : Number(log.data)))
  expect(receipts.map(idsOf)).toEqual([[1, 'echo'], [2, 'echo', 3], [4]])
  expect(receipts[1]).toMatchObject({ userOpHash: all[1].hash, receipt: { transactionHash: hash } })
})

it('decodes a revert in a bundle that succeeded, and says which call it was', async (test) => {
  const { send, account, countOf } = await setUp(test)
  const gate = await newGate()
  const pending = await send([count(0), gate.write('pass')])
  await transact(anvil, gate.write('close').transaction)
  await mine(pending.operation)
  expect(await rejectionOf(pending.wait())).toMatchObject({
    code: 'erc4337.reverted',
    details: { name: 'Closed', args: [account.address], callIndex: 1 },
  })
  expect(await countOf()).toBe(0n)
})

it('reports calls that ran out of gas', async (test) => {
  const { send } = await setUp(test, { autoMine: true })
  const error = await rejectionOf((await send(undefined, { callGasLimit: 5000n })).wait())
  expect([error.code, error.details.receipt.success]).toEqual(['erc4337.reverted', false])
})

describe('another operation at the nonce', () => {
  it.for([
    ['the operation', 0, 'erc4337.replaced'],
    ['the cancellation', 1, 'erc4337.cancelled'],
  ])('after cancel(), when %s is mined', async ([, winner, code], test) => {
    const pending = await (await setUp(test)).send()
    const both = [pending, await pending.cancel()]
    await mine(both[winner].operation)
    expect(await both[winner].wait()).toMatchObject({ userOpHash: both[winner].hash })
    expect(await rejectionOf(both[1 - winner].wait())).toMatchObject({ code })
  })

  it("is a success if it is another program's repriced copy, and otherwise a replacement", async (test) => {
    const outcomes = []
    for (const id of [0, 1]) {
      const rig = await setUp(test)
      const pending = await rig.send()
      const other = await sendElsewhere(rig, [count(id)], { nonce: pending.operation.nonce })
      await mine(other.operation)
      outcomes.push(
        await pending.wait().then(
          ({ userOpHash }) => userOpHash === other.hash,
          ({ code }) => code,
        ),
      )
    }
    expect(outcomes).toEqual([true, 'erc4337.replaced'])
  })

  it('is unknown if its bundle does not show its calls', async (test) => {
    const rig = await setUp(test)
    const pending = await rig.send()
    const other = await sendElsewhere(rig, [count(0)], { nonce: pending.operation.nonce })
    const { to, data } = bundleOf([other.operation])
    await transact(anvil, {
      to: await deploy(anvil, BundleRelay),
      data: abiFunction(BundleRelay.abi, 'relay').encodeCall([to, data]),
    })
    expect(await rejectionOf(pending.wait())).toMatchObject({ code: 'erc4337.outcome-unknown' })
    expect(await other.wait()).toMatchObject({ success: true })
  })

  it.for([
    ['its own hash', {}],
    ['the same hash', { maxFeePerGas: 10n ** 10n, maxPriorityFeePerGas: 1n }],
  ])(
    'is no success if it is an earlier equal payment with %s, behind a lagging node',
    async ([, fees], test) => {
      const rig = await setUp(test, { autoMine: true })
      await (await rig.send([count(9)])).wait()
      await sendElsewhere(rig, [count(0)], { nonceKey: 0, ...fees })
      rig.node.setFaults({ lag: 1 })
      const pending = await rig.send([count(0)], { nonceKey: 0, ...fees })
      rig.node.setFaults({})
      expect(await rejectionOf(pending.wait())).toMatchObject({
        code: 'erc4337.outcome-unknown',
        details: { receipt: { nonce: 0n } },
      })
      expect(await rig.countOf()).toBe(1n)
    },
  )

  it("is no success if it is another program's pending payment with the same hash", async (test) => {
    const rig = await setUp(test)
    const options = { nonceKey: 0, maxFeePerGas: 10n ** 10n, maxPriorityFeePerGas: 1n }
    const other = await sendElsewhere(rig, [count(0)], options)
    rig.answers.eth_sendUserOperation = () => refusal(-32602, 'Already known')
    const pending = await rig.send([count(0)], options)
    const repeat = await sendElsewhere(rig, [count(0)], {
      ...options,
      nonceKey: undefined,
      nonce: 0,
    })
    await mine(other.operation)
    expect(await other.wait()).toMatchObject({ userOpHash: pending.hash })
    expect(await repeat.wait()).toMatchObject({ userOpHash: pending.hash })
    expect(await rejectionOf(pending.wait())).toMatchObject({ code: 'erc4337.outcome-unknown' })
  })
})

it('takes a reorg for what it is, and has the operation mined again', async (test) => {
  const { send, countOf, node, offered } = await setUp(test, { autoMine: true })
  const snapshot = await anvil.rpc('evm_snapshot')
  const pending = await send()
  const { receipt: orphan } = await pending.wait()
  node.resetCounts()
  const waiting = pending.wait({ confirmations: 3 })
  await expect.poll(() => node.counts.eth_getTransactionReceipt).toBeGreaterThan(0)
  await anvil.rpc('evm_revert', snapshot)
  await anvil.rpc('anvil_mine', 4)
  await expect.poll(() => offered.length > 1 && countOf()).toBe(1n)
  await anvil.rpc('anvil_mine', 2)
  expect((await waiting).receipt.blockNumber).toBe(orphan.blockNumber + 4n)
})

it("believes no receipt that is only the bundler's, and leaves nothing behind", async (test) => {
  const { send, answers, node, service } = await setUp(test)
  const pending = await send()
  answers.eth_getUserOperationReceipt = () => ({
    result: { userOpHash: pending.hash, success: true },
  })
  const controller = new AbortController()
  const { signal } = controller
  expect((await rejectionOf(pending.wait({ timeout: 100, signal }))).code).toBe('erc4337.timeout')
  expect(getEventListeners(signal, 'abort')).toEqual([])

  const waiting = rejectionOf(pending.wait({ signal }))
  controller.abort()
  expect((await waiting).code).toBe('signal.aborted')
  // Another wait takes long enough for a reminder or a poll of these two to show.
  const other = await setUp(test)
  const slow = await other.send()
  const before = node.stats.requests + service.stats.requests
  const running = slow.wait()
  await expect.poll(() => other.offered.length).toBe(2)
  await mine(slow.operation)
  await running
  expect(node.stats.requests + service.stats.requests).toBe(before)
})

it.for([1, 2, 5, 13])(
  'finds an outcome from %i blocks ago in the logs of that block alone',
  async (age, test) => {
    const { send, node, service } = await setUp(test, { autoMine: true })
    const pending = await send()
    await anvil.rpc('anvil_mine', age)
    expect(await pending.wait()).toMatchObject({ userOpHash: pending.hash })
    expect([node.counts.eth_getLogs, service.counts.eth_getUserOperationReceipt]).toEqual([
      1,
      undefined,
    ])
  },
)

it("follows the bundler's hint on a node that serves no logs", async (test) => {
  const { send, node, answers } = await setUp(test)
  const pending = await send()
  const receipt = await anvil.rpc('eth_getTransactionReceipt', await mine(pending.operation))
  node.intercept(({ method }) =>
    method === 'eth_getLogs' ? refusal(-32601, 'Method not found') : undefined,
  )
  const { sender } = pending.operation
  const claims = { success: false, nonce: '0x0', actualGasCost: '0x0', actualGasUsed: '0x0' }
  answers.eth_getUserOperationReceipt = ([userOpHash]) => ({
    result: { userOpHash, sender, ...claims, receipt },
  })
  expect(await pending.wait()).toMatchObject({ success: true, nonce: pending.operation.nonce })
})

it('finds an old outcome on a node without old state, when the bundler has forgotten it', async (test) => {
  const { send, node } = await setUp(test, { autoMine: true })
  const pending = await send()
  await anvil.rpc('anvil_mine', 12)
  const head = Number(await anvil.rpc('eth_blockNumber'))
  node.setFaults({ maxLogRange: 30 })
  node.intercept(({ method, params }) =>
    method === 'eth_call' && Number(params[1]) < head - 2
      ? refusal(-32000, 'missing trie node')
      : undefined,
  )
  expect(await pending.wait()).toMatchObject({ userOpHash: pending.hash })
})

it('goes on after a restart, from the stored operation, through failing requests', async (test) => {
  const rig = await setUp(test)
  const pending = await rig.send()
  const stored = JSON.stringify(userOperationToRpc(pending.operation, '0.8'))
  const { bundler, client, node } = await setUp(test, { autoMine: true })
  const operation = userOperationFromRpc(JSON.parse(stored), '0.8')
  node.setFaults({ refuse: 0.2, methods: ['eth_call', 'eth_blockNumber', 'eth_getLogs'] })
  const receipt = await waitForUserOperation(client, operation, { entryPoint, bundler })
  expect([receipt.userOpHash, await rig.countOf()]).toEqual([pending.hash, 1n])
})

it.for(['User op cannot be replaced: fee too low', 'invalid UserOperation struct/fields'])(
  'blames no bundler that has the operation, and answers a reminder with %j',
  async (words, test) => {
    const { send, answers, service } = await setUp(test)
    const pending = await send()
    const userOperation = userOperationToRpc(pending.operation, '0.8')
    answers.eth_sendUserOperation = () => refusal(-32602, words)
    answers.eth_getUserOperationByHash = () => ({
      result: { userOperation, entryPoint: entryPoint.address },
    })
    const error = await rejectionOf(pending.wait({ timeout: 1800 }))
    expect(service.counts.eth_sendUserOperation).toBe(2)
    expect([error.code, error.cause]).toEqual(['erc4337.timeout', undefined])
  },
)

describe.concurrent('"unknown"', () => {
  it('is said of a nonce that was used without an operation', async (test) => {
    const { send, account } = await setUp(test)
    const pending = await send()
    await anvil.rpc('anvil_impersonateAccount', account.address)
    const data = abiFunction(abi, 'incrementNonce').encodeCall([pending.operation.nonce >> 64n])
    await transact(anvil, { from: account.address, to: entryPoint.address, data })
    test
      .expect(await rejectionOf(pending.wait()))
      .toMatchObject({ code: 'erc4337.outcome-unknown' })
  })

  it('is said of an operation that the bundler refuses, but not while the chain stands still', async (test) => {
    const { send, account, node, bundler } = await setUp(test)
    const pending = await send()
    await anvil.rpc('anvil_setBalance', account.address, 0n)
    const head = await anvil.rpc('eth_blockNumber')
    const chain = { id: 31337, name: 'Still', blockTime: 10 }
    const still = createClient({ transport: http(node.url), chain, pollInterval: 50 })
    const frozen = {
      ...still,
      send: (request, options) =>
        request.method === 'eth_blockNumber'
          ? Promise.resolve(BigInt(head))
          : still.send(request, options),
    }
    const errors = await Promise.all([
      rejectionOf(pending.wait()),
      rejectionOf(
        waitForUserOperation(frozen, pending.operation, { entryPoint, bundler, timeout: 5000 }),
      ),
    ])
    test
      .expect(errors.map(({ code }) => code))
      .toEqual(['erc4337.outcome-unknown', 'erc4337.timeout'])
    await fund(account)
    await mine(pending.operation)
    test.expect(await pending.wait()).toMatchObject({ success: true })
  })
})
