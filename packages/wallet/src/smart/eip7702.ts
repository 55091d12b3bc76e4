import { abiFunction, parseAbi } from '@ethwright/abi'
import type { Address, Hex, Message } from '@ethwright/primitives'
import { type Client, call, findRevert, getChainId } from '@ethwright/rpc-core'
import { checkOptions, refuseForeign } from '../errors.js'
import {
  type AccountOwner,
  checkClient,
  checkNodeChain,
  checkSigner,
  ifAccepted,
  type SmartAccountSigner,
  signerOf,
} from './account.js'
import { getDelegation } from './delegation.js'
import { readDomain, signNested } from './erc7739.js'

/** The signer of an account's own key, be it local or in a wallet. */
export interface KeyOwner extends AccountOwner {
  signMessage(message: Message): Promise<Hex>
}

/** A smart account's signer that also sends transactions, in whichever way its key does. */
export type Eip7702Signer<Owner> = SmartAccountSigner &
  Pick<Owner, keyof Owner & ('signTransaction' | 'sendTransaction')>

/**
 * A signer for a key's account that may be delegated (EIP-7702). Its signatures are nested while
 * the delegate follows ERC-7739, and are otherwise the key's own, as its transactions always are.
 *
 * @example
 * const signature = await eip7702Signer({ client, owner }).signTypedData(order)
 */
export function eip7702Signer<Owner extends KeyOwner>(options: {
  readonly client: Client
  readonly owner: Owner
}): Eip7702Signer<Owner> {
  checkOptions(options, ['client', 'owner'])
  const { client, owner } = options
  checkClient(client)
  refuseForeign(owner, 'owner')
  const address = checkSigner(owner, 'owner')
  const signer = signerOf(address, client, async (subject, client) => {
    const [chainId, delegate] = await client.batch([getChainId(), getDelegation(address)])
    checkNodeChain(client, chainId)
    if (delegate && (await followsErc7739(client, address))) {
      const signature = await signNested(owner, await readDomain({ client, address }), subject)
      return ifAccepted(client, address, subject.hash, signature)
    }
    return 'raw' in subject
      ? owner.signMessage({ raw: subject.raw })
      : owner.signTypedData(subject.typedData, subject.options)
  })
  const sending = ['signTransaction', 'sendTransaction']
    .filter((name) => name in owner)
    .map((name) => [name, Object(owner)[name].bind(owner)])
  return { ...signer, ...Object.fromEntries(sending) }
}

/** ERC-7739 has an account answer one made-up hash with `0x7739` and a version. */
async function followsErc7739(client: Client, address: Address): Promise<boolean> {
  const abi = parseAbi(['function isValidSignature(bytes32, bytes) view returns (bytes4)'])
  const data = abiFunction(abi, 'isValidSignature').encodeCall([`0x${'7739'.repeat(16)}`, '0x'])
  return client.send(call({ to: address, data })).then(
    (answer) => answer.startsWith('0x7739'),
    (error) => (findRevert(error) ? false : Promise.reject(error)),
  )
}
