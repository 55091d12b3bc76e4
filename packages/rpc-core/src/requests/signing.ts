import {
  type Address,
  type BytesLike,
  bytesToHex,
  type Hex,
  type Integer,
  isError,
  type Message,
  messageToBytes,
  toAddress,
  toHex,
  toUint,
} from '@ethwright/primitives/core'
import { classifyRpcError } from '../classify/classify.js'
import { type TransactionRequest, toRpcTransaction } from '../params/transaction.js'
import { invalidArgument } from '../params/value.js'
import {
  decodeAddress,
  decodeBoolean,
  decodeData,
  decodeHash,
  type Fields,
} from '../reply/value.js'
import { type RpcRequest, request } from '../request.js'
import { markInDoubt } from '../retry.js'

/** Broadcasts a signed transaction, and gives its hash (`eth_sendRawTransaction`). */
export function sendRawTransaction(serialized: BytesLike): RpcRequest<Hex> {
  // geth answers -32002 when it runs out of time.
  return sending('eth_sendRawTransaction', toHex(serialized, 'transaction'), [-32603, -32002])
}

/** Has the node or wallet sign and broadcast, and gives the hash (`eth_sendTransaction`). */
export function ethSendTransaction(transaction: TransactionRequest): RpcRequest<Hex> {
  // To a wallet, -32002 means that it is busy with an earlier request.
  return sending('eth_sendTransaction', toRpcTransaction(transaction), [-32603])
}

/**
 * Nodes use the code of an internal error for refusals too. So an error with one of the `faults`,
 * in words that name no refusal, may have come after the transaction was passed on.
 */
function sending(
  method: string,
  transaction: unknown,
  faults: readonly unknown[],
): RpcRequest<Hex> {
  return {
    ...request(method, [transaction], decodeHash),
    recover(error) {
      const isFault = isError(error, 'rpc.node-error') && faults.includes(error.details.code)
      if (isFault && classifyRpcError(error).kind === 'unknown') markInDoubt(error)
      throw error
    },
  }
}

/** Has the node or wallet sign, and gives the serialized transaction (`eth_signTransaction`). */
export function ethSignTransaction(transaction: TransactionRequest): RpcRequest<Hex> {
  // geth wraps the bytes as `{ raw, tx }`.
  return request('eth_signTransaction', [toRpcTransaction(transaction)], (result) =>
    decodeData((result as Fields | null)?.raw ?? result),
  )
}

/** Has the node sign a message with the EIP-191 prefix (`eth_sign`). */
export function ethSign(address: string, message: Message): RpcRequest<Hex> {
  return request('eth_sign', [toAddress(address), bytesToHex(messageToBytes(message))], decodeData)
}

/** Has the node or wallet sign typed data, given as JSON text (`eth_signTypedData_v4`). */
export function ethSignTypedData(address: string, json: string): RpcRequest<Hex> {
  if (typeof json !== 'string') throw invalidArgument('json', 'typed data as JSON text', json)
  const account = toAddress(address)
  const sign = (typedData: unknown) =>
    request('eth_signTypedData_v4', [account, typedData], decodeData)
  return {
    ...sign(json),
    // Wallets want text, but Ganache answers it with a parse error, and wants an object.
    recover(error, client, options) {
      const isUnread = isError(error, 'rpc.node-error') && error.details.code === -32700
      const parsed = isUnread && parseExactly(json)
      if (!parsed) throw error
      return client.send(sign(parsed), options)
    },
  }
}

/** The value of `json`, unless it is malformed or holds a number that parsing may have rounded. */
function parseExactly(json: string): unknown {
  let isExact = true
  try {
    const value = JSON.parse(json, (_, each) => {
      if (typeof each === 'number' && !Number.isSafeInteger(each)) isExact = false
      return each
    })
    return isExact ? value : undefined
  } catch {
    return undefined
  }
}

/** Has the wallet or node sign a message with the EIP-191 prefix (`personal_sign`). */
export function personalSign(
  address: string,
  message: Message,
  password?: string,
): RpcRequest<Hex> {
  const params = [bytesToHex(messageToBytes(message)), toAddress(address)]
  if (password === undefined) return request('personal_sign', params, decodeData)
  return withHiddenParams(request('personal_sign', [...params, password], decodeData))
}

/** Has an older node make and keep a new key (`personal_newAccount`). */
export function personalNewAccount(password: string): RpcRequest<Address> {
  return withHiddenParams(request('personal_newAccount', [password], decodeAddress))
}

/** Has an older node unlock a key, for `seconds` or its default (`personal_unlockAccount`). */
export function personalUnlockAccount(
  address: string,
  password: string,
  seconds?: Integer,
): RpcRequest<boolean> {
  const duration = seconds === undefined ? null : Number(toUint(seconds, 'seconds', 53))
  const params = [toAddress(address), password, duration]
  return withHiddenParams(request('personal_unlockAccount', params, decodeBoolean))
}

/** Keeps a password out of logs: the parameters can be read, but are not listed or serialized. */
function withHiddenParams<Result>(secret: RpcRequest<Result>): RpcRequest<Result> {
  return Object.defineProperty(secret, 'params', { enumerable: false })
}
