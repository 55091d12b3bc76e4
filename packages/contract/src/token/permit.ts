import type { Abi } from '@ethwright/abi'
import {
  defineDomain,
  defineStruct,
  type StandardDomain,
  type TypedData,
} from '@ethwright/eip712/core'
import {
  type Address,
  EthwrightError,
  type Integer,
  isError,
  parseSignature,
  type SignatureLike,
  toAddress,
  toUint,
} from '@ethwright/primitives/core'
import { type Client, getChainId } from '@ethwright/rpc-core'
import { erc2612Abi } from '../abis/erc2612.js'
import { erc5267Abi } from '../abis/erc5267.js'
import { defineContract } from '../contract.js'
import { declaredFields } from '../domain.js'
import { unexpected, unsupported } from '../errors.js'
import { multicall } from '../multicall/multicall.js'
import type { NonPayableOverrides, ReadOperation, WriteOperation } from '../operation.js'
import { allowFailure } from '../outcome.js'
import { type ReadOptions, splitOptions } from '../read-options.js'
import { optionalText } from './metadata.js'
import { findDomain } from './permit-domain.js'

/** An ERC-2612 permit, as typed data. */
export interface Permit extends TypedData<PermitMessage> {}

/** The message of an ERC-2612 permit. */
export type PermitMessage = {
  readonly owner: Address
  readonly spender: Address
  readonly value: bigint
  readonly nonce: bigint
  readonly deadline: bigint
}

/** What {@link buildPermit} needs. */
export interface PermitRequest {
  readonly token: string
  readonly owner: string
  readonly spender: string
  /** The allowance, in the token's smallest unit. */
  readonly value: Integer
  /** When the signature expires, in seconds since 1970. */
  readonly deadline: Integer
  /** The owner's next nonce by default. */
  readonly nonce?: Integer | undefined
  /** For a token whose domain cannot be found. It is checked like any other. */
  readonly domain?: StandardDomain | undefined
}

/**
 * An ERC-2612 permit, ready for `signTypedData`. Its domain names this token, and hashes to the
 * token's `DOMAIN_SEPARATOR()`. It is the first that does of: `domain`; the token's by ERC-5267;
 * and its name or none, with a version that it states, 1, 2 or none, and the chain id in `chainId`
 * or `salt`.
 *
 * @example
 * const permit = await buildPermit(client, { token, owner, spender, value, deadline })
 * const signature = await signer.signTypedData(permit)
 */
export async function buildPermit(
  client: Client,
  request: PermitRequest,
  options?: ReadOptions,
): Promise<Permit> {
  const { block, send } = splitOptions(options)
  const token = toAddress(request?.token, 'token')
  const owner = toAddress(request.owner, 'owner')
  const spender = toAddress(request.spender, 'spender')
  const value = toUint(request.value, 'value')
  const deadline = toUint(request.deadline, 'deadline')
  const given = request.nonce === undefined ? undefined : toUint(request.nonce, 'nonce')
  const stated = request.domain && defineDomain(request.domain).values
  const struct = defineStruct('Permit', {
    owner: 'address',
    spender: 'address',
    value: 'uint256',
    nonce: 'uint256',
    deadline: 'uint256',
  })

  const [chainId, facts] = await Promise.all([
    client.send(getChainId(), send),
    readToken(client, token, owner, { ...send, block }),
  ])
  if (client.chain && client.chain.id !== chainId) {
    const message = `The node is on chain ${chainId}, and not on ${client.chain.id} as expected`
    const details = { expected: client.chain.id, actual: chainId }
    throw new EthwrightError('rpc.chain-mismatch', message, details)
  }
  const { separator, typeHash, nonce, declared, name, versions } = facts
  if (typeHash !== undefined && typeHash !== struct.typeHash) {
    throw unsupported(token, 'ERC-2612', 'takes a permit of another form, as DAI does')
  }
  const domain = findDomain({
    token,
    chainId,
    separator,
    stated: [stated, declared],
    name,
    versions,
  })
  if (!domain) {
    const message = `No domain of ${token} on chain ${chainId} matches its DOMAIN_SEPARATOR(); if you know its fields, pass them as domain`
    throw new EthwrightError('contract.domain-mismatch', message, { address: token, separator })
  }
  const message = { owner, spender, value, nonce: given ?? nonce, deadline }
  return defineDomain(domain).typedData(struct, message) as Permit
}

async function readToken(client: Client, token: Address, owner: Address, options: ReadOptions) {
  const { read } = defineContract({ abi: [...erc2612Abi, ...erc5267Abi], address: token })
  const [separator, nonce, declared, typeHash, name, ...versions] = await multicall(
    client,
    [
      allowFailure(read('DOMAIN_SEPARATOR')),
      allowFailure(read('nonces', [owner])),
      allowFailure(read('eip712Domain')),
      allowFailure(getter(token, 'PERMIT_TYPEHASH', 'bytes32')),
      ...['name', 'version', 'EIP712_VERSION', 'ERC712_VERSION'].map((each) =>
        optionalText(getter(token, each, 'string')),
      ),
    ],
    options,
  )
  // A fallback such as WETH's returns nothing too, but a token that has one also has a name.
  if (isError(separator.error, 'contract.no-code') && name?.error) throw separator.error
  if (separator.error || nonce.error) {
    const cause = separator.error ?? nonce.error
    throw unsupported(token, 'ERC-2612', 'lacks DOMAIN_SEPARATOR() or nonces()', cause)
  }
  return {
    separator: separator.result,
    nonce: nonce.result,
    declared: declared.result && declaredFields(declared.result),
    typeHash: typeHash.result,
    name: name?.result,
    versions: versions.map(({ result }) => result),
  }
}

function getter(address: Address, name: string, type: string): ReadOperation<string> {
  const abi: Abi = [
    { type: 'function', name, inputs: [], outputs: [{ type }], stateMutability: 'view' },
  ]
  return defineContract({ abi, address }).read(name) as ReadOperation<string>
}

/** The transaction that hands a signed permit to its token. Anyone may send it. */
export function submitPermit(
  permit: Permit,
  signature: SignatureLike,
  overrides?: NonPayableOverrides,
): WriteOperation<undefined> {
  if (permit?.primaryType !== 'Permit' || !permit.message) {
    throw unexpected('permit', 'typed data from buildPermit', permit)
  }
  const { verifyingContract } = permit.domain ?? {}
  const address = toAddress(verifyingContract as string, 'permit.domain.verifyingContract')
  const { owner, spender, value, deadline } = permit.message
  const { r, s, yParity } = parseSignature(signature)
  const args = [owner, spender, value, deadline, yParity + 27, r, s] as const
  return defineContract({ abi: erc2612Abi, address }).write('permit', args, overrides)
}
