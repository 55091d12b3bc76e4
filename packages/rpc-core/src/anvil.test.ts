import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { keccak256, recoverMessageAddress } from '@ethwright/primitives'
import { type Anvil, rejectionOf, startAnvil } from '@ethwright/testkit'
import { encodeErrorResult, parseAbi, recoverTypedDataAddress, serializeTransaction } from 'viem'
import { privateKeyToAccount } from 'viem/accounts'
import { afterAll, beforeAll, describe, expect, it } from 'vitest'
import * as rpc from './index.js'
import { account, deployProbe, mine, probeCall, receiptOf, word } from './node.fixture.js'
import { ipc, nodeHttp } from './node.js'

const folder = mkdtempSync(join(tmpdir(), 'ethwright-'))
const socketPath =
  process.platform === 'win32' ? `\\\\.\\pipe\\ethwright-${process.pid}` : join(folder, 'anvil.ipc')
let anvil: Anvil
let from = ''
let to = ''

beforeAll(async () => {
  anvil = await startAnvil('--ipc', socketPath)
  from = anvil.accounts[0].address
  to = await deployProbe(anvil)
})
afterAll(async () => {
  await anvil.stop()
  rmSync(folder, { recursive: true })
})

const transports = {
  HTTP: () => rpc.http(anvil.url),
  "Node's HTTP client": () => nodeHttp(anvil.url),
  WebSocket: () => rpc.webSocket(anvil.wsUrl),
  IPC: () => ipc(socketPath),
  'EIP-1193': () =>
    rpc.eip1193({
      request: ({ method, params }) =>
        anvil.rpc(method, ...params).catch((error) => Promise.reject(error.cause)),
    }),
  'every layer': () => {
    const nodes = rpc.fallback([rpc.http(anvil.url), rpc.webSocket(anvil.wsUrl)])
    return rpc.monotonic(
      rpc.batching(
        rpc.throttle(
          rpc.observe(nodes, () => {}),
          { concurrency: 8 },
        ),
      ),
    )
  },
}

describe.each(Object.keys(transports))('over %s', (name) => {
  let client: rpc.Client
  beforeAll(() => {
    client = rpc.createClient({ transport: transports[name]() })
  })
  afterAll(() => client.close())

  it('describes the node', async () => {
    const requests = [
      rpc.getChainId(),
      rpc.getNetworkId(),
      rpc.getSyncing(),
      rpc.getClientVersion(),
      rpc.getAccounts(),
    ]
    expect(await client.batch(requests)).toEqual([
      31337,
      31337,
      false,
      expect.stringMatching(/^anvil/),
      anvil.accounts.map(({ address }) => address),
    ])
  })

  it('reads fees', async () => {
    const latest = await anvil.rpc('eth_getBlockByNumber', 'latest', false)
    const history = await client.send(rpc.getFeeHistory(1, 'latest', [25, 75]))
    expect(history.oldestBlock).toBe(BigInt(latest.number))
    expect(history.baseFeePerGas).toEqual([BigInt(latest.baseFeePerGas), expect.any(BigInt)])
    expect(history.reward[0]).toHaveLength(2)
    for (const request of [
      rpc.getGasPrice(),
      rpc.getMaxPriorityFeePerGas(),
      rpc.getBlobBaseFee(),
    ]) {
      expect(await client.send(request)).toBe(BigInt(await anvil.rpc(request.method)))
    }
  })

  it('reads state at a block named in any way', async () => {
    const { blockHash, blockNumber } = await mine(anvil, { to, data: probeCall('store', 7n) })
    await mine(anvil, { to, data: probeCall('store', 8n) })
    const number = BigInt(blockNumber)
    for (const block of [
      number,
      Number(number),
      blockHash,
      { blockHash, requireCanonical: true },
      { blockNumber: number },
    ]) {
      expect(await client.send(rpc.getStorageAt(to, 0, block))).toBe(word(7))
      expect(await client.send(rpc.call({ to, data: probeCall('stored'), block }))).toBe(word(7))
    }
    expect(
      await client.send(rpc.call({ to, data: probeCall('stored'), block: number }, 'latest')),
    ).toBe(word(8))
    expect(await client.send(rpc.getBalance(from, 'earliest'))).toBe(10n ** 22n)
    expect(await client.send(rpc.getTransactionCount(to))).toBe(1n)
    const [code, proof] = await client.batch([rpc.getCode(to), rpc.getProof(to, [0n])])
    expect(proof).toMatchObject({
      codeHash: keccak256(code),
      storageProof: [{ key: word(0), value: 8n }],
    })
  })

  it('sends a transaction and finds it, its receipt, its log and its block', async () => {
    const hash = await client.send(
      rpc.ethSendTransaction({ from, to, data: probeCall('store', 9n), gasLimit: 90_000 }),
    )
    await receiptOf(anvil, hash)
    const [transaction, receipt] = await client.batch([
      rpc.getTransaction(hash),
      rpc.getReceipt(hash),
    ])
    const { blockHash, blockNumber } = receipt
    expect(transaction).toMatchObject({
      type: 'eip1559',
      hash,
      from,
      to,
      gasLimit: 90_000n,
      blockNumber,
    })
    expect(transaction).not.toHaveProperty('gasPrice')
    expect(transaction.effectiveGasPrice).toBe(receipt.effectiveGasPrice)
    expect(receipt).toMatchObject({
      status: 'success',
      contractAddress: null,
      logs: [{ address: to }],
    })
    expect(await client.send(rpc.getBlockNumber())).toBe(blockNumber)
    expect(await client.send(rpc.getBlock(blockHash))).toMatchObject({
      number: blockNumber,
      transactions: [hash],
    })
    expect((await client.send(rpc.getBlock(blockNumber, { full: true }))).transactions).toEqual([
      transaction,
    ])
    expect(await client.send(rpc.getTransactionByIndex({ blockHash }, 0))).toEqual(transaction)
    expect(await client.send(rpc.getBlockTransactionCount(blockNumber))).toBe(1)
    expect(await client.send(rpc.getBlockReceipts(blockNumber))).toEqual([receipt])
    const topics = [null, null, [word(1), word(9)]]
    expect(
      await client.send(rpc.getLogs({ blockHash, address: [account(1), to], topics })),
    ).toEqual(receipt.logs)
    expect(
      await client.send(rpc.getLogs({ fromBlock: blockNumber, topics: [null, null, word(1)] })),
    ).toEqual([])
    expect(await client.send(rpc.call(transaction, blockNumber - 1n))).toBe('0x')
  })

  it('gives null for what the node lacks', async () => {
    const requests = [
      rpc.getBlock(10 ** 9),
      rpc.getBlock(word(1)),
      rpc.getTransaction(word(1)),
      rpc.getReceipt(word(1)),
    ]
    expect(await client.batch(requests)).toEqual([null, null, null, null])
  })

  it('reads the pending block and the pool', async () => {
    await anvil.rpc('evm_setAutomine', false)
    const hash = await anvil.rpc('eth_sendTransaction', { from, to: account(0xabc), value: 1n })
    const [block, status, content] = await client.batch([
      rpc.getBlock('pending'),
      rpc.getTxpoolStatus(),
      rpc.getTxpoolContent(),
    ])
    await anvil.rpc('evm_mine')
    await anvil.rpc('evm_setAutomine', true)
    expect(block.transactions).toEqual([hash])
    expect(status).toEqual({ pending: 1, queued: 0 })
    expect(content.pending[from]).toMatchObject([{ hash, blockNumber: null, blockHash: null }])
  })

  it('keeps and removes filters', async () => {
    const [logs, blocks, pool] = await client.batch([
      rpc.newLogFilter({ address: to }),
      rpc.newBlockFilter(),
      rpc.newPendingTransactionFilter(),
    ])
    const { blockHash, transactionHash } = await mine(anvil, { to, data: probeCall('store', 3n) })
    for (const [filter, change] of [
      [logs, expect.objectContaining({ transactionHash })],
      [blocks, blockHash],
      [pool, transactionHash],
    ]) {
      await expect.poll(() => client.send(rpc.getFilterChanges(filter))).toContainEqual(change)
    }
    expect(await client.send(rpc.getFilterLogs(logs))).toMatchObject([{ transactionHash }])
    expect(await client.send(rpc.uninstallFilter(logs))).toBe(true)
  })

  it('applies state and block overrides', async () => {
    const stateOverrides = { [to]: { stateDiff: { [word(0)]: word(42) } } }
    expect(
      await client.send(rpc.call({ to, data: probeCall('stored') }, 'latest', { stateOverrides })),
    ).toBe(word(42))
    const blockOverrides = { time: 4_000_000_000 }
    expect(
      await client.send(rpc.call({ to, data: probeCall('time') }, 'latest', { blockOverrides })),
    ).toBe(word(4_000_000_000))
    const poor = { from: account(0xdead), to: account(0xbeef), value: 5n }
    const funded = { stateOverrides: { [poor.from]: { balance: 10n ** 18n } } }
    expect(await client.send(rpc.estimateGas(poor, undefined, funded))).toBe(21_000n)
  })

  it('simulates calls that see each other, and lists what one touches', async () => {
    const calls = [probeCall('store', 77n), probeCall('stored'), probeCall('fail', 'no')].map(
      (data) => ({ from, to, data }),
    )
    const [block] = await client.send(rpc.simulateBlocks([{ calls }], { full: true }))
    expect(block.calls).toMatchObject([
      { status: 'success', logs: [{ address: to }] },
      { returnData: word(77) },
      { status: 'reverted' },
    ])
    expect(block.transactions[0].data).toBe(calls[0].data)
    const { accessList } = await client.send(rpc.createAccessList(calls[0]))
    expect(accessList).toEqual([{ address: to, storageKeys: [word(0)] }])
  })

  it.each(['nonce too low', 'rate limit exceeded'])(
    'knows a revert that says "%s" for a revert',
    async (reason) => {
      const revertData = encodeErrorResult({
        abi: parseAbi(['error Error(string)']),
        args: [reason],
      })
      for (const build of [rpc.call, rpc.estimateGas]) {
        const error = await rejectionOf(client.send(build({ to, data: probeCall('fail', reason) })))
        expect(error).toMatchObject({
          code: 'rpc.node-error',
          details: { code: 3, data: revertData },
        })
        expect(rpc.classifyRpcError(error)).toEqual({ kind: 'reverted', revertData })
      }
    },
  )

  it('has the node sign, and classifies its refusals', async () => {
    for (const build of [rpc.ethSign, rpc.personalSign]) {
      expect(recoverMessageAddress('0x41', await client.send(build(from, '0x41')))).toBe(from)
    }
    const types = {
      EIP712Domain: [{ name: 'name', type: 'string' }],
      M: [{ name: 'x', type: 'uint8' }],
    }
    const typedData = { domain: { name: 'T' }, types, primaryType: 'M', message: { x: 1 } }
    const signature = await client.send(rpc.ethSignTypedData(from, JSON.stringify(typedData)))
    expect((await recoverTypedDataAddress({ ...typedData, signature })).toLowerCase()).toBe(from)

    const nonce = await client.send(rpc.getTransactionCount(from))
    const transfer = {
      from,
      to: account(0xabc),
      nonce,
      gasLimit: 21_000,
      maxFeePerGas: 10n ** 10n,
      maxPriorityFeePerGas: 0,
    }
    const broadcast = async (changes) =>
      client.send(
        rpc.sendRawTransaction(
          await client.send(rpc.ethSignTransaction({ ...transfer, ...changes })),
        ),
      )
    const kindOf = async (changes) =>
      rpc.classifyRpcError(await rejectionOf(broadcast(changes))).kind
    expect(await kindOf({ value: 10n ** 30n })).toBe('insufficient-funds')
    expect(await kindOf({ gasLimit: 20_000 })).toBe('gas-too-low')
    expect(await kindOf({ gasLimit: 10n ** 9n })).toBe('gas-too-high')
    expect(await kindOf({ maxFeePerGas: 1 })).toBe('fee-too-low')
    await receiptOf(anvil, await broadcast())
    expect(await kindOf({ value: 1 })).toBe('nonce-too-low')
    expect(
      rpc.classifyRpcError(await rejectionOf(client.send(rpc.getBalance(from, 10 ** 9)))).kind,
    ).toBe('block-not-found')
  })

  it('fails only the bad call among several', async () => {
    const methods = ['eth_chainId', 'no_such', 'eth_chainId', 'nor_this']
    const outcomes = await Promise.all(
      methods.map((method) => client.request({ method }).catch(({ code }) => code)),
    )
    expect(outcomes).toEqual(['0x7a69', 'rpc.node-error', '0x7a69', 'rpc.node-error'])
  })

  it('round-trips an EIP-7702 transaction', async () => {
    const authority = privateKeyToAccount(word(0x7702))
    const nonce = await client.send(rpc.getTransactionCount(authority.address))
    const { r, s, yParity } = await authority.signAuthorization({
      address: to,
      chainId: 0,
      nonce: Number(nonce),
    })
    const authorizationList = [{ chainId: 0n, address: to, nonce, signature: { r, s, yParity } }]
    const hash = await client.send(
      rpc.ethSendTransaction({ from, to: from, gasLimit: 99_000, authorizationList }),
    )
    await receiptOf(anvil, hash)
    const mined = await client.send(rpc.getTransaction(hash))
    expect(mined).toMatchObject({ type: 'eip7702', authorizationList })
    expect(await client.send(rpc.getCode(authority.address))).toBe(`0xef0100${to.slice(2)}`)
    const forViem = {
      ...mined,
      gas: mined.gasLimit,
      authorizationList: [{ chainId: 0, address: to, nonce, r, s, yParity }],
    }
    expect(keccak256(serializeTransaction(forViem, mined.signature))).toBe(hash)
  })

  if (/Socket|IPC|layer/.test(name)) {
    it('subscribes to heads, logs and the pool', async () => {
      const seen = []
      const requests = [rpc.newHeads(), rpc.newLogs({ address: to }), rpc.newPendingTransactions()]
      const subscriptions = await Promise.all(
        requests.map((each) => rpc.subscribe(client, each, { onData: (data) => seen.push(data) })),
      )
      const { blockHash, blockNumber, transactionHash } = await mine(anvil, {
        to,
        data: probeCall('store', 1n),
      })
      await expect
        .poll(() => seen)
        .toEqual(
          expect.arrayContaining([
            transactionHash,
            expect.objectContaining({ hash: blockHash, number: BigInt(blockNumber) }),
            expect.objectContaining({ address: to, blockHash, removed: false }),
          ]),
        )
      for (const subscription of subscriptions) subscription.unsubscribe()
    })
  } else {
    it('says that it cannot subscribe', async () => {
      await expect(rpc.subscribe(client, rpc.newHeads(), { onData() {} })).rejects.toMatchObject({
        code: 'rpc.subscriptions-unsupported',
      })
    })
  }
})
