import { type Address, toAddress } from '@ethwright/primitives/core'
import type { Client } from '@ethwright/rpc-core'
import { erc4626Abi } from '../abis/erc4626.js'
import { defineContract } from '../contract.js'
import { multicall } from '../multicall/multicall.js'
import { atPinnedBlock, isMoving } from '../multicall/pin.js'
import { type ReadOptions, splitOptions } from '../read-options.js'

/** What an account holds in an ERC-4626 vault. */
export interface VaultPosition {
  /** The token that the vault holds. */
  readonly asset: Address
  readonly shares: bigint
  /** What the shares are worth in `asset`, before any fee. */
  readonly assets: bigint
  /** How much of `asset` the owner can take out now. */
  readonly maxWithdraw: bigint
}

/** An account's shares in a vault and what they are worth, all at one block. */
export async function getVaultPosition(
  client: Client,
  position: { readonly vault: string; readonly owner: string },
  options?: ReadOptions,
): Promise<VaultPosition> {
  const { block, send } = splitOptions(options)
  const { read } = defineContract({ abi: erc4626Abi, address: toAddress(position?.vault, 'vault') })
  const owner = toAddress(position.owner, 'owner')
  const readAt = async (block: ReadOptions['block']) => {
    const [asset, shares, maxWithdraw] = await multicall(
      client,
      [read('asset'), read('balanceOf', [owner]), read('maxWithdraw', [owner])],
      { ...send, block },
    )
    const assets = await client.send(read('convertToAssets', [shares], { block }), send)
    return { asset, shares, assets, maxWithdraw }
  }
  return isMoving(block) ? atPinnedBlock(client, block, send, readAt) : readAt(block)
}
