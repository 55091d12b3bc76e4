import {
  EthwrightError,
  type Hex,
  isError,
  type RecoverOptions,
  type SignalOptions,
  type SignatureLike,
  throwIfAborted,
  toAddress,
} from '@ethwright/primitives'
import { type BlockId, type Client, toBlockParam } from '@ethwright/rpc-core'
import { judgeKey, judgeObservation, judgeUnreadable } from './judge.js'
import { observe } from './observe.js'
import { type Question, toQuestion } from './question.js'
import type { SignatureVerdict } from './verdict.js'

/** What every verifier takes, besides what was signed. */
export interface VerifyOptions extends RecoverOptions, SignalOptions {
  /** The account that is said to have signed. */
  readonly address: string
  /** A key's signature in any form, or bytes of any length for a contract. */
  readonly signature: SignatureLike
  /** A client on the account's chain. Without one, only the account's own key can pass. */
  readonly client?: Pick<Client, 'send'> | undefined
  /** The block at which a contract is asked. The default is `'latest'`. */
  readonly block?: BlockId | undefined
}

export async function explainHash(hash: Hex, options: VerifyOptions): Promise<SignatureVerdict> {
  const { client, block, signal } = options
  const address = toAddress(options.address)
  // The caller's own mistakes surface here, whoever signed, and not later as an outage.
  toBlockParam(block)
  throwIfAborted(signal)

  let question: Question
  try {
    question = toQuestion(address, hash, options.signature)
  } catch (error) {
    return judgeUnreadable(error)
  }

  // ERC-6492 puts recovery last, lest an owner's key pass for its contract. That cannot happen when
  // the key must be the account's own, and such a key outranks any code it delegates to (EIP-7702).
  const asKey = judgeKey(question, options)
  if (asKey.valid || !client) return asKey

  const observation = await observe(question, { client, block, signal }).catch((cause) => {
    throwIfAborted(signal)
    const why = isError(cause) ? `: ${cause.message}` : ''
    const message = `Could not ask the node about a signature of ${address}, so it is neither valid nor invalid${why}`
    throw new EthwrightError('verify.unavailable', message, { address }, cause)
  })
  return judgeObservation(question, observation, asKey)
}
