import { decodeRevert, describeRevert } from '@ethwright/abi'
import {
  type Address,
  type Hex,
  isError,
  type RecoverOptions,
  recoverAddress,
} from '@ethwright/primitives'
import { IS_VALID_SIGNATURE, type Observation, type Question } from './question.js'
import { type InvalidSignature, invalid, type SignatureVerdict } from './verdict.js'

const DELEGATION = /^0xef0100([0-9a-f]{40})$/

/** The verdict that needs no node. */
export function judgeKey(question: Question, options: RecoverOptions): SignatureVerdict {
  const { address, hash, signature, wrapper } = question
  if (wrapper) {
    return invalid('needs-client', 'An ERC-6492 signature can only be verified with a client')
  }
  let recovered: Address
  try {
    recovered = recoverAddress(hash, signature, options)
  } catch (error) {
    return judgeUnreadable(error)
  }
  if (recovered === address) return { valid: true, method: 'key' }
  const message = `The signature is not from ${address}: another key made it, or it is over other data`
  return invalid('wrong-signer', message, { recovered })
}

/** Signatures come from strangers, so one that cannot be read is a verdict and not an error. */
export function judgeUnreadable(error: unknown): InvalidSignature {
  if (!isError(error)) throw error
  return invalid('malformed-signature', error.message)
}

/** The verdict on what the chain said of a signature that is not from the account's own key. */
export function judgeObservation(
  question: Question,
  observation: Observation,
  asKey: InvalidSignature,
): SignatureVerdict {
  const { code, prepared, success, answer } = observation
  if (code === '0x') return judgeCodeless(question, observation, asKey)

  const target = DELEGATION.exec(code)?.[1]
  const delegation = target ? { delegate: `0x${target}` as const } : {}
  if (isAccepted(question, observation)) {
    return { valid: true, method: prepared ? 'erc6492' : 'erc1271', ...delegation }
  }
  const facts = {
    data: answer,
    ...(asKey.recovered && { recovered: asKey.recovered }),
    ...delegation,
  }
  const call = `isValidSignature of ${question.address}`
  return success
    ? invalid('contract-rejected', `${call} did not accept the signature`, facts)
    : invalid('contract-reverted', `${call} reverted${revertReason(answer)}`, facts)
}

export function isAccepted({ hash }: Question, { code, success, answer }: Observation): boolean {
  // The selector is also the value that means yes, so code that echoes its input seems to say yes
  // to any hash that starts with 28 zero bytes.
  const isEcho = answer.startsWith(IS_VALID_SIGNATURE + hash.slice(2))
  return (
    code !== '0x' && success && answer.startsWith(IS_VALID_SIGNATURE.padEnd(66, '0')) && !isEcho
  )
}

function judgeCodeless(
  { address, signature, wrapper }: Question,
  { prepared, success, answer }: Observation,
  asKey: InvalidSignature,
): InvalidSignature {
  const noCode = `There is no code at ${address}`
  if (prepared && !success) {
    return invalid('no-code', `${noCode}, and its factory reverted${revertReason(answer)}`, {
      data: answer,
    })
  }
  if (wrapper)
    return invalid('no-code', `${noCode}, and the signature's factory does not deploy it`)
  // Up to a key's length, it was most likely meant as a key's. Only contracts take other lengths.
  if (signature !== '0x' && signature.length <= 132) return asKey
  return invalid('no-code', `${noCode} to verify a contract's signature; is it on another chain?`)
}

function revertReason(data: Hex): string {
  try {
    return ` with ${describeRevert(decodeRevert([], data))}`
  } catch {
    return data === '0x' ? '' : ` with ${data.slice(0, 10)}`
  }
}
