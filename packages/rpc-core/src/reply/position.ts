import { type Decoder, decodeHash, decodeQuantity } from './value.js'

/** Neighbouring logs, receipts and transactions repeat these fields, so the last one is kept. */
function remembering<Value>(decode: Decoder<Value>, field: string): (value: unknown) => Value {
  let lastText: unknown
  let lastValue: Value | undefined
  return (value) => {
    if (lastValue === undefined || value !== lastText) {
      lastValue = decode(value, field)
      lastText = value
    }
    return lastValue
  }
}

export const decodeBlockHash = /* @__PURE__ */ remembering(decodeHash, 'blockHash')
export const decodeBlockNumber = /* @__PURE__ */ remembering(decodeQuantity, 'blockNumber')
export const decodeBlockTimestamp = /* @__PURE__ */ remembering(decodeQuantity, 'blockTimestamp')
export const decodeTransactionHash = /* @__PURE__ */ remembering(decodeHash, 'transactionHash')
