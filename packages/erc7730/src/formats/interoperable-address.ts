import { checksumAddress, keccak256 } from '@ethwright/primitives/core'
import type { Row } from '../layout.js'
import { type Cell, listsAddress, type Setting, unformatted } from './cell.js'

// Version 1, the chain type of EIP-155, a chain id after its length, and 20 bytes after theirs.
const EVM_ADDRESS = /^0x00010000(..)((?:..){1,32})14(.{40})$/

/** An ERC-7930 address on an EVM chain, as `address@eip155:chain#checksum`. */
export function formatInteroperableAddress(row: Row, { container }: Setting): Cell {
  const { datum } = row
  const bytes = datum.kind === 'bytes' ? datum.value : '0x'
  const [, length, chainId, address] = EVM_ADDRESS.exec(bytes) ?? []
  if (!chainId || Number(`0x${length}`) * 2 !== chainId.length) {
    return unformatted(datum, 'is not an ERC-7930 address on an EVM chain')
  }
  const id = BigInt(`0x${chainId}`)
  // On another chain, the sender's address may be someone else's.
  if (id === container.chainId && listsAddress(row, 'senderAddress', `0x${address}`)) {
    return { value: 'Sender' }
  }
  // The checksum covers all but the version.
  const checksum = keccak256(`0x${bytes.slice(6)}`)
    .slice(2, 10)
    .toUpperCase()
  return { value: `${checksumAddress(`0x${address}`)}@eip155:${id}#${checksum}` }
}
