import { checksumAddress, keccak256 } from '@ethwright/primitives/core'
import type { Row } from '../layout.js'
import { type Cell, unformatted } from './cell.js'

// Version 1, the chain type of EIP-155, a chain id after its length, and 20 bytes after theirs.
const EVM_ADDRESS = /^0x00010000(..)((?:..){1,32})14(.{40})$/

/** An ERC-7930 address on an EVM chain, as `address@eip155:chain#checksum`. */
export function formatInteroperableAddress({ datum }: Row): Cell {
  const bytes = datum.kind === 'bytes' ? datum.value : '0x'
  const [, length, chainId, address] = EVM_ADDRESS.exec(bytes) ?? []
  if (!chainId || Number(`0x${length}`) * 2 !== chainId.length) {
    return unformatted(datum, 'is not an ERC-7930 address on an EVM chain')
  }
  // The checksum covers all but the version.
  const checksum = keccak256(`0x${bytes.slice(6)}`)
    .slice(2, 10)
    .toUpperCase()
  const chain = `eip155:${BigInt(`0x${chainId}`)}`
  return { value: `${checksumAddress(`0x${address}`)}@${chain}#${checksum}` }
}
