import { decodeParameters } from '@ethwright/abi'
import { type Address, EthwrightError, type Hex, toAddress } from '@ethwright/primitives'
import { findRevert, type RpcRequest } from '@ethwright/rpc-core'
import { withoutSelector, withSelector } from '../calldata.js'
import { invalidArgument } from '../errors.js'
import { answerQuery, decodeLookup, pastLimit, type Session } from './batch.js'
import { type OffchainOptions, toPolicy } from './options.js'

/** @limit Off-chain look-ups that follow one another in one read, in round trips. */
const MAX_LOOKUPS = 8

const OFFCHAIN_LOOKUP = '0x556f1830'

/**
 * A contract read, or any `eth_call`, that follows the contract's off-chain look-ups (ERC-3668).
 * The contract chooses the URLs, so by default only public HTTPS ones are fetched.
 *
 * @example
 * await client.send(withOffchainLookup(token.read('balanceOf', [owner])))
 */
export function withOffchainLookup<Read extends RpcRequest>(
  read: Read,
  options?: OffchainOptions,
): Read {
  const policy = toPolicy(options)
  if (read?.method !== 'eth_call') {
    throw invalidArgument('read', "a contract's read or a call, with method eth_call", read?.method)
  }
  const { method, params } = read
  // Nodes refuse a call whose `input` differs from its `data`.
  const { input: _, ...transaction } = Object(params[0])
  const to = toAddress(transaction.to, 'to')

  // A contract's read stays one, so that its copies and a multicall follow look-ups too.
  const copy = (read as { with?: (overrides: unknown) => Read }).with
  return {
    ...read,
    ...(copy && { with: (overrides: unknown) => withOffchainLookup(copy(overrides), options) }),
    async recover(first, client, sendOptions) {
      const session: Session = { ...policy, signal: sendOptions?.signal, queries: 0 }
      let error = first
      for (let lookups = 0; ; lookups++) {
        const revert = findRevert(error)
        if (!revert?.revertData?.startsWith(OFFCHAIN_LOOKUP)) {
          if (revert && session.failure) throw session.failure
          if (read.recover) return read.recover(error, client, sendOptions)
          throw error
        }
        if (lookups === MAX_LOOKUPS) throw pastLimit(MAX_LOOKUPS, 'look-ups')
        session.failure = undefined
        const data = await callbackFor(to, revert.revertData, session)
        // The sender, the block and any overrides stay as they were.
        const callback = { method, params: [{ ...transaction, data }, ...params.slice(1)] }
        let result: unknown
        try {
          result = await client.request(callback, sendOptions)
        } catch (next) {
          error = next
          continue
        }
        return read.decode(result)
      }
    },
  }
}

/** The calldata that hands a gateway's answer to the contract, for it to verify. */
async function callbackFor(address: Address, revertData: Hex, session: Session): Promise<Hex> {
  const [sender, urls, data, callback, extraData] = decodeLookup(address, () =>
    decodeParameters(
      ['address', 'string[]', 'bytes', 'bytes4', 'bytes'],
      withoutSelector(revertData),
    ),
  )
  if (sender !== address) {
    const message = `${address} passed on an off-chain look-up from ${sender}, and cannot finish it`
    throw new EthwrightError('ens.invalid-lookup', message, { address })
  }
  const answer = await answerQuery({ sender, urls, data }, session)
  return withSelector(callback, ['bytes', 'bytes'], [answer, extraData])
}
