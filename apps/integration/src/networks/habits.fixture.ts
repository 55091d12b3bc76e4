import { keccak256 } from '@ethwright/primitives'
import { parseTransaction } from '@ethwright/transaction'
import { nodeError } from '../sending/chain.fixture.js'

const BY_HASH = /^eth_getTransaction(ByHash|Receipt)$/

export const quantity = (value) => `0x${value.toString(16)}`

/**
 * Lets `answer(transaction, bytes, forward)` reply to each broadcast, or pass it on by giving
 * nothing. Like every habit that can end, it gives the function that ends it.
 */
export function onBroadcast({ proxy }, answer) {
  return proxy.intercept(({ method, params: [bytes] }, forward) =>
    method === 'eth_sendRawTransaction'
      ? answer(parseTransaction(bytes), bytes, forward)
      : undefined,
  )
}

/** Refuses each transaction for which `objection` has words. */
export function refuses(network, objection) {
  return onBroadcast(network, async (transaction) => {
    const message = await objection(transaction)
    return message ? nodeError(message) : undefined
  })
}

/** An OP Stack replica: `pending` means `latest`, and only mined transactions are found. */
export function hidesPool({ proxy }) {
  proxy.intercept(async (call, forward) => {
    const { method, params } = call
    if (method === 'eth_getTransactionCount' && params[1] === 'pending') {
      return forward({ ...call, params: [params[0], 'latest'] })
    }
    if (method !== 'eth_getTransactionByHash') return
    const { result } = await forward()
    return { result: result?.blockNumber ? result : null }
  })
}

/**
 * A pool that no request can see into, with one place for each nonce. A transaction goes into the
 * first block for which `isReady(transaction, age)` holds, with its nonce's age in blocks. `reply`
 * may change what the broadcaster is told.
 */
export function holdsUnseen(network, isReady, reply = (answer) => answer) {
  const { miner, rpc, nonceOf } = network
  const held = new Map()
  async function admit(transaction, bytes) {
    if (transaction.nonce < (await nonceOf())) return nodeError('nonce too low')
    const rival = held.get(transaction.nonce)
    if (rival?.bytes === bytes) return nodeError('already known')
    if (rival && transaction.maxFeePerGas * 10n < rival.transaction.maxFeePerGas * 11n) {
      return nodeError('replacement transaction underpriced')
    }
    held.set(transaction.nonce, { transaction, bytes, since: rival?.since ?? miner.count })
    return { result: keccak256(bytes) }
  }
  onBroadcast(network, async (transaction, bytes) => reply(await admit(transaction, bytes)))
  miner.beforeBlock(async () => {
    const next = held.get(await nonceOf())
    if (next && isReady(next.transaction, miner.count - next.since)) {
      await rpc('eth_sendRawTransaction', next.bytes)
    }
  })
  return held
}

/** Nethermind notes bytes before it judges them, and calls them known until the next block. */
export function remembersRefusals(network, objection) {
  const noted = new Set()
  network.miner.beforeBlock(() => noted.clear())
  onBroadcast(network, (transaction, bytes) => {
    if (noted.has(bytes)) return nodeError('already known', -32010)
    noted.add(bytes)
    const message = objection(transaction)
    return message ? nodeError(message, -32010) : undefined
  })
}

/** geth, until its index is built, gives an error in place of `null`. */
export function isIndexing({ proxy }, message) {
  proxy.intercept(async ({ method }, forward) => {
    if (!BY_HASH.test(method)) return
    const reply = await forward()
    return reply.result === null ? { error: { code: -32000, message, data: message } } : reply
  })
}

/** ZKsync gives every refusal of a broadcast or an estimate as code 3, with empty data. */
export function refusesWithCode3({ proxy, balanceOf }) {
  const refusal = (message) => ({ error: { code: 3, message, data: '0x' } })
  proxy.intercept(async ({ method, params: [request] }, forward) => {
    if (method !== 'eth_sendRawTransaction' && method !== 'eth_estimateGas') return
    if (request.value && BigInt(request.value) > (await balanceOf(request.from))) {
      return refusal('insufficient balance for transfer')
    }
    const reply = await forward()
    return reply.error ? refusal(reply.error.message) : reply
  })
}

/** Knows each transaction only by a hash of its own making. Gives that name for a true hash. */
export function renamesTransactions({ proxy }) {
  const nameOf = (hash) => keccak256(hash)
  const hashes = new Map()
  proxy.intercept(async (call, forward) => {
    const { method, params } = call
    if (method === 'eth_sendRawTransaction') {
      const hash = keccak256(params[0])
      hashes.set(nameOf(hash), hash)
    }
    const isLookUp = BY_HASH.test(method)
    if (isLookUp && !hashes.has(params[0])) return { result: null }
    const reply = await forward(isLookUp ? { ...call, params: [hashes.get(params[0])] } : call)
    let text = JSON.stringify(reply)
    for (const [name, hash] of hashes) text = text.replaceAll(hash, name)
    return JSON.parse(text)
  })
  return nameOf
}

/** A balancer that takes each call for which `isRouted(call)` holds to another node. */
export function routesTo({ proxy }, node, isRouted) {
  return proxy.intercept((call) => {
    if (!isRouted(call)) return
    return node.rpc(call.method, ...call.params).then(
      (result) => ({ result }),
      ({ cause }) => ({ error: cause }),
    )
  })
}

/** A full node, which keeps the state of its last 128 blocks. */
export function prunesState({ proxy, rpc }) {
  proxy.intercept(async ({ method, params }) => {
    if (method !== 'eth_getTransactionCount') return
    const depth = Number(await rpc('eth_blockNumber')) - Number(params[1])
    return depth > 128 ? nodeError('missing trie node') : undefined
  })
}
