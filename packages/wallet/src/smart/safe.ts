import { abiFunction, encodePacked, encodeParameters, parseAbi } from '@ethwright/abi'
import { hashTypedData } from '@ethwright/eip712'
import { type Address, EthwrightError, type Hex, throwIfAborted } from '@ethwright/primitives'
import { checkOptions, invalidArgument } from '../errors.js'
import { asKeySignature } from '../key-signature.js'
import {
  type AccountOwner,
  type AccountState,
  checkSigner,
  contractSigner,
  readAccount,
  type SmartAccountOptions,
  type SmartAccountSigner,
} from './account.js'

/** Options of {@link safeSigner}. */
export interface SafeSignerOptions extends SmartAccountOptions {
  /** Asked in this order until the threshold is met. While the Safe is undeployed, all are asked. */
  readonly owners: readonly AccountOwner[]
}

type Owners = readonly (readonly [Address, AccountOwner])[]

interface Part {
  readonly owner: Address
  readonly signature: Hex
  readonly isContract: boolean
}

/**
 * A signer for a Safe of version 1.3.0 or later, from enough of its owners.
 *
 * @example
 * const safe = safeSigner({ client, address, owners: [alice, bob] })
 * const signature = await safe.signTypedData(order)
 */
export function safeSigner(options: SafeSignerOptions): SmartAccountSigner {
  checkOptions(options, ['client', 'address', 'owners', 'deployment'])
  if (!Array.isArray(options.owners) || !options.owners.length) {
    throw invalidArgument('owners', 'expected a list of one or more signers')
  }
  const given: Owners = [
    ...new Map(options.owners.map((owner, i) => [checkSigner(owner, `owners[${i}]`), owner])),
  ]
  return contractSigner(options, async (account, { hash, signal }) => {
    const safeMessage = () => ({
      domain: { chainId: account.chainId, verifyingContract: account.address },
      types: { SafeMessage: [{ name: 'message', type: 'bytes' }] },
      primaryType: 'SafeMessage',
      message: { message: hash },
    })
    const digest = hashTypedData(safeMessage())
    const parts: Part[] = []
    // One at a time, so that a refusal spares the later owners a prompt.
    for (const [owner, signer] of account.isDeployed ? await quorum(account, given) : given) {
      throwIfAborted(signal)
      const signature = await signer.signTypedData(safeMessage(), { signal })
      const byKey = asKeySignature(owner, digest, signature)
      parts.push({ owner, signature: byKey ?? signature, isContract: !byKey })
    }
    return joinParts(parts)
  })
}

async function quorum(account: AccountState, given: Owners): Promise<Owners> {
  const abi = parseAbi([
    'function getOwners() view returns (address[])',
    'function getThreshold() view returns (uint32)',
  ])
  const [owners, threshold] = await Promise.all([
    readAccount(account, 'a Safe', abiFunction(abi, 'getOwners')),
    readAccount(account, 'a Safe', abiFunction(abi, 'getThreshold')),
  ])
  const able = given.filter(([address]) => owners.includes(address))
  if (able.length >= threshold) return able.slice(0, threshold)
  const { address } = account
  const found = able.length
  const message = `The Safe at ${address} needs ${threshold} of its owners, and the signers include ${found}`
  throw new EthwrightError('wallet.too-few-owners', message, { address, threshold, found })
}

/**
 * A Safe reads 65 bytes for each owner, in order of address. For a contract these are its address,
 * the offset of its signature, and a `v` of zero.
 */
function joinParts(parts: Part[]): Hex {
  let heads = ''
  let tails = ''
  for (const { owner, signature, isContract } of parts.sort((a, b) =>
    a.owner < b.owner ? -1 : 1,
  )) {
    if (isContract) {
      const offset = parts.length * 65 + tails.length / 2
      heads += `${encodeParameters(['address', 'uint256'], [owner, offset]).slice(2)}00`
      tails += encodePacked(['uint256', 'bytes'], [signature.length / 2 - 1, signature]).slice(2)
    } else heads += signature.slice(2)
  }
  return `0x${heads}${tails}`
}
