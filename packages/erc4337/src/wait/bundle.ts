import { abiFunction, parseAbi } from '@ethwright/abi'
import type { Hex } from '@ethwright/primitives'
import { getTransaction } from '@ethwright/rpc-core'
import { missingBlock, sendShared } from '@ethwright/transaction/internal'
import type { Flight } from './flight.js'
import type { UserOperationReceipt } from './receipt.js'

const abi06 = /* @__PURE__ */ parseAbi([
  'function handleOps((address sender, uint256 nonce, bytes initCode, bytes callData, uint256 callGasLimit, uint256 verificationGasLimit, uint256 preVerificationGas, uint256 maxFeePerGas, uint256 maxPriorityFeePerGas, bytes paymasterAndData, bytes signature)[] ops, address beneficiary)',
])
const abi = /* @__PURE__ */ parseAbi([
  'function handleOps((address sender, uint256 nonce, bytes initCode, bytes callData, bytes32 accountGasLimits, uint256 preVerificationGas, bytes32 gasFees, bytes paymasterAndData, bytes signature)[] ops, address beneficiary)',
])

/**
 * The `callData` of the operation that used the flight's nonce. For one that was not signed here,
 * it is known only if the bundle is a plain call of the EntryPoint's `handleOps`.
 */
export async function readCallData(
  flight: Flight,
  { userOpHash, receipt }: UserOperationReceipt,
  signal: AbortSignal,
): Promise<Hex | undefined> {
  const own = flight.copies.find(({ hash }) => hash === userOpHash)
  if (own) return own.operation.callData
  const { address, version } = flight.entryPoint
  if (receipt.to !== address) return undefined
  const bundle = await sendShared(flight.client, getTransaction(receipt.transactionHash), signal)
  if (!bundle) throw missingBlock(receipt.blockNumber)
  try {
    const handleOps =
      version === '0.6' ? abiFunction(abi06, 'handleOps') : abiFunction(abi, 'handleOps')
    const [operations] = handleOps.decodeCall(bundle.data)
    const { sender, nonce } = flight
    return operations.find((each) => each.sender === sender && each.nonce === nonce)?.callData
  } catch {
    return undefined
  }
}
