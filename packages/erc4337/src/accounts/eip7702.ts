import { type SignalOptions, serializeSignature, toAddress } from '@ethwright/primitives'
import type { Client } from '@ethwright/rpc-core'
import {
  type AuthorizingSigner,
  eip7702Signer,
  type KeyOwner,
  type SmartAccountSigner,
} from '@ethwright/wallet'
import { type EntryPoint, toEntryPoint } from '../entry-point/entry-point.js'
import { checkClient, checkKeys } from '../input.js'
import { userOperationTypedData } from '../operation/hash.js'
import { checkOwner, type SmartAccount, STUB_KEY_SIGNATURE } from './account.js'
import { requireCode } from './contracts.js'
import { encodeReferenceCalls, unwrapReferenceRevert } from './reference-calls.js'

/** Options of {@link eip7702Account}. */
export interface Eip7702AccountOptions extends SignalOptions {
  readonly client: Client
  /** A signer that holds its key. Browser wallets do not sign authorizations for sites. */
  readonly owner: KeyOwner & Pick<AuthorizingSigner, 'signAuthorization'>
  /** The `Simple7702Account` of this EntryPoint. It gets full control of the key's account. */
  readonly implementation: string
  /** Version 0.8 or later. */
  readonly entryPoint: EntryPoint
}

/**
 * A key's own account, which its first operation delegates to a `Simple7702Account` (EIP-7702). If
 * it has another delegate, a send throws `erc4337.other-delegate`.
 *
 * @example
 * const account = await eip7702Account({ client, owner, implementation, entryPoint })
 */
export async function eip7702Account(
  options: Eip7702AccountOptions,
): Promise<SmartAccount & SmartAccountSigner> {
  checkKeys(options, ['client', 'owner', 'implementation', 'entryPoint', 'signal'], 'options')
  const { owner } = options
  const client = checkClient(options.client, 'client')
  const entryPoint = toEntryPoint(options.entryPoint, ['0.8', '0.9'])
  const implementation = toAddress(options.implementation, 'implementation')
  const address = checkOwner(owner, 'signAuthorization')
  const { signMessage, signTypedData } = eip7702Signer({ client, owner })
  await requireCode(client, { implementation }, options.signal)
  return {
    address,
    client,
    signMessage,
    signTypedData,
    entryPoint,
    delegation: { address: implementation, sign: (unsigned) => owner.signAuthorization(unsigned) },
    stubSignature: STUB_KEY_SIGNATURE,
    encodeCalls: (calls) => encodeReferenceCalls(calls, entryPoint.version),
    unwrapRevert: unwrapReferenceRevert,
    async signUserOperation(operation, { chainId, signal }) {
      const domain = { chainId, entryPoint, delegate: implementation }
      const typedData = userOperationTypedData(operation, domain)
      return serializeSignature(await owner.signTypedData(typedData, { signal }))
    },
  }
}
