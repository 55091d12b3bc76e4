import { EthwrightError, isError, sleep, toUint } from '@ethwright/primitives'
import { timeOf } from '@ethwright/transaction/internal'
import { maximumUserOperationFee } from '../operation/fee.js'
import {
  GAS_LIMITS,
  PAYMASTER_GAS_LIMITS,
  toOperation,
  type UserOperation,
  type UserOperationDraft,
} from '../operation/operation.js'
import { estimateUserOperationGas } from '../requests/bundler.js'
import { getPaymasterData, getPaymasterStubData } from '../requests/paymaster.js'
import type { OperationFees } from './fees.js'
import type { Order } from './order.js'
import { estimateFailure } from './revert.js'
import { readSetup } from './setup.js'

/** "Already deployed" and "not deployed": the node and the bundler's are at different blocks. */
const DISAGREEMENTS: readonly unknown[] = ['AA10', 'AA20']

/** The operation that is to be signed. It is within `maxTotalFee`. */
export async function prepare(
  order: Order,
  fees: OperationFees,
  signal: AbortSignal | undefined,
): Promise<UserOperation> {
  const deadline = performance.now() + timeOf('lag', order.rhythm)
  for (;;) {
    try {
      return await prepareOnce(order, fees, signal)
    } catch (error) {
      const code = isError(error, 'erc4337.rejected') ? error.details.entryPointCode : undefined
      if (!DISAGREEMENTS.includes(code) || performance.now() > deadline) throw error
      await sleep(timeOf('retry', order.rhythm), signal)
    }
  }
}

async function prepareOnce(order: Order, fees: OperationFees, signal: AbortSignal | undefined) {
  const { sender, nonce, callData, paymaster, entryPoint, chainId } = order
  const setup = await readSetup(order, signal)
  const asked = { sender, nonce, callData, ...setup, ...fees, ...order.gasLimits }
  const service = { entryPoint, chainId, context: order.paymasterContext }

  const stub = await paymaster?.send(getPaymasterStubData(asked, service), { signal })
  const estimated = withinCap(order, await withGas(order, { ...asked, ...stub?.fields }, signal))
  if (!paymaster || stub?.isFinal) return estimated

  const final = await paymaster.send(getPaymasterData(estimated, service), { signal })
  return withinCap(order, { ...estimated, paymasterSignature: undefined, ...final.fields })
}

/** The draft with the bundler's estimate of each limit that it lacks, and of no other. */
async function withGas(
  order: Order,
  draft: UserOperationDraft,
  signal: AbortSignal | undefined,
): Promise<UserOperationDraft> {
  const { account, bundler, entryPoint } = order
  const hasPaymasterGas = draft.paymaster !== undefined && entryPoint.version !== '0.6'
  const needed = hasPaymasterGas ? [...GAS_LIMITS, ...PAYMASTER_GAS_LIMITS] : GAS_LIMITS

  if (needed.every((name) => draft[name] !== undefined)) return draft

  const request = estimateUserOperationGas(
    { ...draft, signature: account.stubSignature },
    entryPoint,
  )
  const gas = await bundler.send(request, { signal }).catch(async (error) => {
    throw await estimateFailure(error, order, signal)
  })
  const extra = toUint(account.extraVerificationGas ?? 0n, 'account.extraVerificationGas')
  return {
    callGasLimit: gas.callGasLimit,
    verificationGasLimit: gas.verificationGasLimit + extra,
    preVerificationGas: gas.preVerificationGas,
    ...(hasPaymasterGas && {
      // Older bundlers give one figure for both validations.
      paymasterVerificationGasLimit: gas.paymasterVerificationGasLimit ?? gas.verificationGasLimit,
      paymasterPostOpGasLimit: gas.paymasterPostOpGasLimit ?? 0n,
    }),
    ...draft,
  }
}

function withinCap({ entryPoint, fees }: Order, draft: UserOperationDraft): UserOperation {
  const operation = toOperation(draft, entryPoint.version)
  const fee = maximumUserOperationFee(operation, entryPoint.version)
  const { maxTotalFee } = fees
  if (maxTotalFee === undefined || fee <= maxTotalFee) return operation
  const message = `The operation could cost ${fee} wei, which is above maxTotalFee, ${maxTotalFee}`
  throw new EthwrightError('erc4337.fee-cap', message, { fee, maxTotalFee })
}
