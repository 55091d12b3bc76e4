import { keccak256, recoverAddress } from '@ethwright/primitives'
import { loadVectors, rejectionOf, thrownBy } from '@ethwright/testkit'
import { serializeTransaction } from 'viem'
import { describe, expect, it } from 'vitest'
import * as rpc from './index.js'

const vectors = loadVectors('execution-apis.json.gz')
const exchanges = (vectors ?? []).flatMap(({ name, exchanges }) =>
  exchanges.map((each) => ({ name, ...each })),
)

// Methods without a builder: debugging, and the operator's view of a node.
const NOT_OFFERED = /^(debug_|testing_|eth_(config|capabilities|getStorageValues)$)/
// These are malformed on purpose, and are refused before they reach a node.
const REFUSED = /invalid-key|invalid-blockHash-and-range/

const QUANTITY =
  /^(gas|value|nonce|balance|number|time|gasLimit|chainId|\w*(Fee|Price|Gas)|(from|to)Block)$/
const NAMES = { gas: 'gasLimit', input: 'data' }
const block = (id) => (/^0x.{1,16}$/.test(id) ? BigInt(id) : id)

/** The wire form as a user would write it. */
function typed(value, key = '') {
  if (Array.isArray(value)) return value.map((each) => typed(each))
  if (key === 'type') return ['legacy', 'eip2930', 'eip1559', 'eip4844', 'eip7702'][Number(value)]
  if (typeof value !== 'object' || !value) return QUANTITY.test(key) ? block(value) : value
  return Object.fromEntries(
    Object.entries(value).map(([name, each]) => [NAMES[name] ?? name, typed(each, name)]),
  )
}

const getBlock = (id, full) => rpc.getBlock(block(id), { full })
const getCount = (id) => rpc.getBlockTransactionCount(block(id))
const getByIndex = (id, index) => rpc.getTransactionByIndex(block(id), Number(index))
const BUILDERS = {
  eth_baseFee: rpc.getBaseFee,
  eth_blobBaseFee: rpc.getBlobBaseFee,
  eth_blockNumber: rpc.getBlockNumber,
  eth_call: (transaction, id) => rpc.call(typed(transaction), block(id)),
  eth_chainId: rpc.getChainId,
  eth_createAccessList: (transaction, id) => rpc.createAccessList(typed(transaction), block(id)),
  eth_estimateGas: (transaction, id) => rpc.estimateGas(typed(transaction), block(id)),
  eth_feeHistory: (count, id, percentiles) =>
    rpc.getFeeHistory(BigInt(count), block(id), percentiles),
  eth_getBalance: (address, id) => rpc.getBalance(address, block(id)),
  eth_getBlockByHash: getBlock,
  eth_getBlockByNumber: getBlock,
  eth_getBlockReceipts: (id) => rpc.getBlockReceipts(block(id)),
  eth_getBlockTransactionCountByHash: getCount,
  eth_getBlockTransactionCountByNumber: getCount,
  eth_getCode: (address, id) => rpc.getCode(address, block(id)),
  eth_getLogs: (filter) => rpc.getLogs(typed(filter)),
  eth_getProof: (address, slots, id) => rpc.getProof(address, slots, block(id)),
  eth_getStorageAt: (address, slot, id) => rpc.getStorageAt(address, slot, block(id)),
  eth_getTransactionByBlockHashAndIndex: getByIndex,
  eth_getTransactionByBlockNumberAndIndex: getByIndex,
  eth_getTransactionByHash: rpc.getTransaction,
  eth_getTransactionCount: (address, id) => rpc.getTransactionCount(address, block(id)),
  eth_getTransactionReceipt: rpc.getReceipt,
  eth_sendRawTransaction: rpc.sendRawTransaction,
  eth_simulateV1: ({ blockStateCalls, returnFullTransactions: full, ...flags }, id) =>
    rpc.simulateBlocks(typed(blockStateCalls), { ...flags, full, block: block(id) }),
  eth_syncing: rpc.getSyncing,
  net_version: rpc.getNetworkId,
  txpool_content: rpc.getTxpoolContent,
  txpool_contentFrom: rpc.getTxpoolContentFrom,
  txpool_status: rpc.getTxpoolStatus,
}

/** Parameters without the differences that mean nothing to a node. */
function canonical(params = []) {
  const text = JSON.stringify(params.at(-1) === 'latest' ? params.slice(0, -1) : params)
  // The vectors name a block by its bare hash, which EIP-1898 wraps.
  const bare = text.replace(/\{"blockHash":("\w+")\}\]$/, '$1]')
  return JSON.parse(bare.replaceAll('"input"', '"data"').toLowerCase())
}

/** Checks that each decoded field says what the field of the same name said on the wire. */
function expectFaithful(decoded, raw) {
  if (typeof decoded === 'bigint') return expect(decoded).toBe(BigInt(raw))
  if (typeof decoded === 'number') return expect(decoded).toBe(Number(raw))
  if (typeof decoded !== 'object' || !decoded) return expect(decoded).toBe(raw)
  const flat = { ...decoded, ...decoded.extra }
  for (const [key, value] of Object.entries(raw)) {
    const name = key in flat ? key : (NAMES[key] ?? key.toLowerCase())
    if (key === 'status') expect(flat.status).toBe(Number(value) ? 'success' : 'reverted')
    else if (key === 'type') expect(flat.type).toBe(typed(value, key))
    else if (key === 'gasPrice' && raw.maxFeePerGas) expect(flat.gasPrice).toBeUndefined()
    else if (value === null) expect(flat[name] ?? null).toBeNull()
    // Signatures are checked by recovering the sender.
    else if (!/^(v|r|s|yParity)$/.test(key)) expectFaithful(flat[name], value)
  }
}

function signedTransactionsIn(value) {
  if (typeof value !== 'object' || !value) return []
  return value.hash && Number(value.r)
    ? [value]
    : Object.values(value).flatMap(signedTransactionsIn)
}

describe.skipIf(!vectors)('the execution-apis vectors', () => {
  const offered = exchanges.filter(({ request }) => !NOT_OFFERED.test(request.method))

  it.each(offered)('$name', async ({ name, request: { method, params }, response }) => {
    const build = () => BUILDERS[method](...(params ?? []))
    if (REFUSED.test(name))
      return expect(thrownBy(build)).toMatchObject({ code: 'rpc.invalid-argument' })
    let sent = {}
    const fetch = async (_, { body }) => {
      sent = JSON.parse(body)
      return Response.json({ ...response, id: sent.id })
    }
    const outcome = rpc
      .createClient({ transport: rpc.http('http://127.0.0.1', { fetch }) })
      .send(build())
    if (response.error) expect((await rejectionOf(outcome)).details).toMatchObject(response.error)
    else expectFaithful(await outcome, response.result)
    expect(sent.method).toBe(method)
    expect(canonical(sent.params)).toEqual(canonical(params))
  })

  it('decodes every signed transaction to one with its own hash and sender', () => {
    const transactions = signedTransactionsIn(exchanges.map(({ response }) => response.result))
    expect(transactions.length).toBeGreaterThan(10)
    for (const raw of transactions) {
      const { signature, authorizationList, ...fields } = rpc.decodeTransaction(raw)
      const unsigned = {
        ...fields,
        gas: fields.gasLimit,
        authorizationList: authorizationList?.map((each) => ({ ...each, ...each.signature })),
      }
      const v = 27n + BigInt(signature.yParity)
      expect(keccak256(serializeTransaction(unsigned, { ...signature, v }))).toBe(raw.hash)
      expect(recoverAddress(keccak256(serializeTransaction(unsigned)), signature)).toBe(raw.from)
    }
  })
})
