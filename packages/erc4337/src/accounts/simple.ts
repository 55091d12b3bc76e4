import { abiFunction, parseAbi } from '@ethwright/abi'
import {
  type Integer,
  type SignalOptions,
  serializeSignature,
  toAddress,
  toUint,
} from '@ethwright/primitives'
import type { Client } from '@ethwright/rpc-core'
import type { KeyOwner } from '@ethwright/wallet'
import { type EntryPoint, isSince08, toEntryPoint } from '../entry-point/entry-point.js'
import { checkClient, checkKeys } from '../input.js'
import { userOperationTypedData } from '../operation/hash.js'
import { checkOwner, type SmartAccount, STUB_KEY_SIGNATURE } from './account.js'
import { askFactory } from './contracts.js'
import { encodeReferenceCalls, unwrapReferenceRevert } from './reference-calls.js'

/** Options of {@link simpleAccount}. */
export interface SimpleAccountOptions extends SignalOptions {
  readonly client: Client
  /** A key, be it local or in a wallet. */
  readonly owner: KeyOwner
  /** The `SimpleAccountFactory` of this EntryPoint. */
  readonly factory: string
  readonly entryPoint: EntryPoint
  /** Tells apart the accounts of one owner. The default is 0. */
  readonly salt?: Integer | undefined
}

const abi = /* @__PURE__ */ parseAbi([
  'function createAccount(address owner, uint256 salt) returns (address)',
  'function getAddress(address owner, uint256 salt) view returns (address)',
])

/**
 * The SimpleAccount that comes with each EntryPoint. It has no ERC-1271, so it signs no messages.
 *
 * @example
 * const account = await simpleAccount({ client, owner, factory, entryPoint: entryPoints['0.8'] })
 */
export async function simpleAccount(options: SimpleAccountOptions): Promise<SmartAccount> {
  checkKeys(options, ['client', 'owner', 'factory', 'entryPoint', 'salt', 'signal'], 'options')
  const { owner } = options
  const client = checkClient(options.client, 'client')
  const entryPoint = toEntryPoint(options.entryPoint)
  const isTyped = isSince08(entryPoint.version)
  const factory = toAddress(options.factory, 'factory')
  const ownerAddress = checkOwner(owner, isTyped ? 'signTypedData' : 'signMessage')
  const args = [ownerAddress, toUint(options.salt ?? 0n, 'salt')] as const

  const getAddress = abiFunction(abi, 'getAddress')
  const question = {
    kind: 'a SimpleAccountFactory',
    to: factory,
    data: getAddress.encodeCall(args),
  }
  return {
    address: await askFactory(client, question, getAddress.decodeResult, options.signal),
    entryPoint,
    deployment: { factory, factoryData: abiFunction(abi, 'createAccount').encodeCall(args) },
    stubSignature: STUB_KEY_SIGNATURE,
    encodeCalls: (calls) => encodeReferenceCalls(calls, entryPoint.version),
    unwrapRevert: unwrapReferenceRevert,
    async signUserOperation(operation, { chainId, hash, signal }) {
      const signature = isTyped
        ? owner.signTypedData(userOperationTypedData(operation, { chainId, entryPoint }), {
            signal,
          })
        : owner.signMessage({ raw: hash })
      // Some wallets give a `v` of 0 or 1, which the contract refuses.
      return serializeSignature(await signature)
    },
  }
}
