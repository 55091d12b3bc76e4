import { optional, parseAmount } from './numbers.js'

/** The options that set a transaction's fees. */
export interface FeeOptions {
  readonly maxFeePerGas?: string | undefined
  readonly priorityFee?: string | undefined
  readonly gasPrice?: string | undefined
  readonly maxTotalFee?: string | undefined
}

export function readFees(options: FeeOptions) {
  return {
    gasPrice: optional(options.gasPrice, '--gas-price', parseAmount),
    maxFeePerGas: optional(options.maxFeePerGas, '--max-fee-per-gas', parseAmount),
    maxPriorityFeePerGas: optional(options.priorityFee, '--priority-fee', parseAmount),
    maxTotalFee: optional(options.maxTotalFee, '--max-total-fee', parseAmount),
  }
}
