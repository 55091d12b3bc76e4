import {
  type Address,
  EthwrightError,
  type Hex,
  type Integer,
  toAddress,
} from '@ethwright/primitives/core'
import { call } from '@ethwright/rpc-core'
import { erc20Abi } from '../abis/erc20.js'
import { functionTarget } from '../contract.js'
import type { NonPayableOverrides, WriteOperation } from '../operation.js'
import { isCallFailure } from '../outcome.js'
import { type Behaviour, requireCode, writeOperation } from '../write.js'

const TRUE = '0x0000000000000000000000000000000000000000000000000000000000000001'

/**
 * A transfer of `amount`, in the token's smallest unit. A token that returns nothing, as USDT does,
 * is taken to succeed. One that would return `false` is refused before anything is signed.
 *
 * @example
 * await sendTransaction(client, signer, erc20Transfer({ token, to, amount: 1_000_000n }))
 */
export function erc20Transfer(
  transfer: { readonly token: string; readonly to: string; readonly amount: Integer },
  overrides?: NonPayableOverrides,
): WriteOperation<true> {
  return tokenWrite(transfer?.token, 'transfer', [transfer?.to, transfer?.amount], overrides)
}

/** A transfer out of an allowance, checked as {@link erc20Transfer} is. */
export function erc20TransferFrom(
  transfer: {
    readonly token: string
    readonly from: string
    readonly to: string
    readonly amount: Integer
  },
  overrides?: NonPayableOverrides,
): WriteOperation<true> {
  const args = [transfer?.from, transfer?.to, transfer?.amount]
  return tokenWrite(transfer?.token, 'transferFrom', args, overrides)
}

/** An approval that sets `spender`'s allowance, checked as {@link erc20Transfer} is. */
export function erc20Approve(
  approval: { readonly token: string; readonly spender: string; readonly amount: Integer },
  overrides?: NonPayableOverrides,
): WriteOperation<true> {
  return tokenWrite(approval?.token, 'approve', [approval?.spender, approval?.amount], overrides)
}

function tokenWrite(
  token: string,
  name: string,
  args: readonly unknown[],
  overrides: NonPayableOverrides | undefined,
): WriteOperation<true> {
  const target = functionTarget(erc20Abi, toAddress(token, 'token'), name, args)
  const { to, data } = target
  const behaviour: Behaviour<true> = {
    mayReturnNothing: true,
    decodeResult: (returned) => requireTrue(to, name, returned),
    async check(client, transaction, options) {
      // Fees are left out: a node would want the sender to afford them for its whole gas cap.
      const { from, block, authorizationList } = transaction
      let returned: Hex
      try {
        returned = await client.send(call({ from, to, data, authorizationList }, block), options)
      } catch (error) {
        // A revert is never taken for a success, so it is left to the estimate or the receipt.
        if (isCallFailure(error)) return
        throw error
      }
      if (returned === '0x') await requireCode(client, to, transaction, options)
      requireTrue(to, name, returned)
    },
  }
  return writeOperation(target, behaviour, overrides)
}

function requireTrue(address: Address, name: string, data: Hex): true {
  if (data === '0x' || data.startsWith(TRUE)) return true
  const answer = /^0x0{64}/.test(data) ? 'false' : 'something other than true'
  const message = `The token at ${address} answers this ${name} with ${answer}; check the balance and allowance`
  throw new EthwrightError('contract.token-refused', message, { address, data })
}
