import { decodeParameters } from '@ethwright/abi'
import { type Hex, hexToBytes, toAddress } from '@ethwright/primitives/core'
import { bytesToText } from '@ethwright/primitives/internal'
import { type Client, decodeData, getCode } from '@ethwright/rpc-core'
import { erc20Abi } from '../abis/erc20.js'
import { defineContract } from '../contract.js'
import { noCode } from '../errors.js'
import type { ReadOperation } from '../operation.js'
import { allowFailure, type Outcome } from '../outcome.js'
import { type ReadOptions, splitOptions } from '../read-options.js'

/** What a token says of itself. Each part is optional in ERC-20, and is absent if the token lacks it. */
export interface TokenMetadata {
  readonly name?: string
  readonly symbol?: string
  readonly decimals?: number
}

/**
 * The name, symbol and decimals of an ERC-20, ERC-721 or ERC-4626 token, in one round trip. Text held
 * in a `bytes32`, as MKR's is, is read too. The token chose the text: treat it as untrusted.
 */
export async function getTokenMetadata(
  client: Client,
  token: string,
  options?: ReadOptions,
): Promise<TokenMetadata> {
  const { block, send } = splitOptions(options)
  const { address, read } = defineContract({ abi: erc20Abi, address: toAddress(token, 'token') })
  const [{ result: name }, { result: symbol }, { result: decimals }] = await client.batch(
    [
      optionalText(read('name', [], { block })),
      optionalText(read('symbol', [], { block })),
      allowFailure(read('decimals', [], { block })),
    ],
    send,
  )
  if ((name ?? symbol ?? decimals) === undefined) {
    if ((await client.send(getCode(address, block), send)) === '0x') throw noCode(address)
  }
  return {
    ...(name !== undefined && { name }),
    ...(symbol !== undefined && { symbol }),
    ...(decimals !== undefined && { decimals }),
  }
}

/** A read of text that may be a `string` or a `bytes32`, or missing. */
export function optionalText(read: ReadOperation<string>): ReadOperation<Outcome<string>> {
  return allowFailure(asText(read))
}

function asText(read: ReadOperation<string>): ReadOperation<string> {
  return {
    ...read,
    decode: (result) => decodeText(decodeData(result)),
    with: (overrides) => asText(read.with(overrides)),
  }
}

function decodeText(data: Hex): string {
  // A string takes at least two words, so one word can only be a bytes32.
  if (data.length !== 66) return decodeParameters(['string'], data)[0]
  const bytes = hexToBytes(data)
  return bytesToText(bytes.subarray(0, bytes.findLastIndex(Boolean) + 1))
}
