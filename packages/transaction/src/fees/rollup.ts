import { type Address, type Hex, throwIfAborted } from '@ethwright/primitives'
import {
  type ChainFeeOracle,
  type Client,
  call,
  classifyRpcError,
  findRevert,
  getCode,
  isHalt,
} from '@ethwright/rpc-core'
import { encodeEnvelope } from '../envelope/serialize.js'
import type { Unnumbered } from '../prepared.js'
import { sendShared } from '../sharing.js'
import { feesUnavailable } from './oracle.js'

/** What a rollup takes from the sender on top of gas, in wei, at the prices of the moment. */
export interface RollupFees {
  readonly l1Fee: bigint
  readonly operatorFee: bigint
}

/** Where every chain of each family has its oracle, for a client whose `chain` does not say. */
const PREDEPLOYS: readonly ChainFeeOracle[] = [
  { kind: 'op-stack', address: '0x420000000000000000000000000000000000000f' },
  { kind: 'scroll', address: '0x5300000000000000000000000000000000000002' },
]

const GET_L1_FEE = '0x49948e0e'
const GET_OPERATOR_FEE = '0x275aedd2'

/** Stand-ins for what is not signed yet: a long nonce, and a signature that does not compress. */
const LONG_NONCE = 0xfedcban
const ANY_SIGNATURE = {
  r: '0xb7e151628aed2a6abf7158809cf4f3c762e7160f38b4da56a784d9045190cfef',
  s: '0x243f6a8885a308d313198a2e03707344a4093822299f31d0082efa98ec4e6c89',
  yParity: 1,
} as const

const probed = /* @__PURE__ */ new WeakMap<
  Client,
  { readonly chainId: number | undefined; readonly oracle: ChainFeeOracle | undefined }
>()

/** What the chain's oracle quotes for a transaction. Both are zero on a chain without one. */
export async function readRollupFees(
  client: Client,
  transaction: Unnumbered,
  signal: AbortSignal | undefined,
): Promise<RollupFees> {
  try {
    const declared = client.chain?.feeOracle
    const oracle = declared ?? (await probe(client, transaction.chainId, signal))
    if (!oracle) return { l1Fee: 0n, operatorFee: 0n }

    const quote = async (data: Hex, mayLack: boolean) => {
      const ask = (from?: Address) =>
        sendShared(client, call({ from, to: oracle.address, data }), signal)
      const result = await ask()
        // anvil charges an L1 fee even for a call, which the zero address cannot pay.
        .catch((error) => (lacksFunds(error) ? ask(transaction.from) : Promise.reject(error)))
        .catch((error) => {
          if (mayLack && (findRevert(error) || isHalt(error))) return '0x'
          throw error
        })
      // A development node that borrows a rollup's chain id has no code there, and charges nothing.
      return result === '0x' ? 0n : BigInt(result.slice(0, 66))
    }
    const isOpStack = oracle.kind === 'op-stack'
    // The OP Stack's oracle allows for the signature by itself.
    const nonce = typeof transaction.nonce === 'bigint' ? transaction.nonce : LONG_NONCE
    const bytes = encodeEnvelope({ ...transaction, nonce }, isOpStack ? undefined : ANY_SIGNATURE)
    const [l1Fee, operatorFee] = await Promise.all([
      // On a chain that was only probed, the contract at that address may be something else.
      quote(`${GET_L1_FEE}${encodeBytes(bytes)}`, !declared),
      // Oracles from before the Isthmus fork lack this function.
      isOpStack ? quote(`${GET_OPERATOR_FEE}${word(transaction.gasLimit)}`, true) : 0n,
    ])
    return { l1Fee, operatorFee }
  } catch (cause) {
    throwIfAborted(signal)
    throw feesUnavailable(`its L1 fee could not be read: ${(cause as Error).message}`, cause)
  }
}

async function probe(client: Client, chainId: number | undefined, signal: AbortSignal | undefined) {
  const known = probed.get(client)
  if (known && known.chainId === chainId) return known.oracle
  const codeAt = ({ address }: ChainFeeOracle) =>
    sendShared(client, getCode(address), signal).catch((error) => {
      if (classifyRpcError(error).kind === 'method-unsupported') return '0x'
      throw error
    })
  const codes = await Promise.all(PREDEPLOYS.map(codeAt))
  const oracle = PREDEPLOYS.find((_, at) => codes[at] !== '0x')
  probed.set(client, { chainId, oracle })
  return oracle
}

const lacksFunds = (error: unknown) => classifyRpcError(error).kind === 'insufficient-funds'

const word = (value: bigint | number) => value.toString(16).padStart(64, '0')

/** The ABI encoding of a lone `bytes` argument: its offset, its length, and itself in whole words. */
function encodeBytes(bytes: Hex): string {
  const digits = bytes.slice(2)
  const padded = digits.padEnd(Math.ceil(digits.length / 64) * 64, '0')
  return `${word(32)}${word(digits.length / 2)}${padded}`
}
