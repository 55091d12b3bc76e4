import {
  describeValue,
  EthwrightError,
  type SignalOptions,
  type SignatureLike,
  throwIfAborted,
} from '@ethwright/primitives'
import { unknownKey } from '@ethwright/primitives/internal'
import type { Client } from '@ethwright/rpc-core'
import { explainSignature } from '@ethwright/verify'
import { checkChain, expecting, type SiweExpectations } from './expectations.js'
import type { SiweMessage, SiweOptions } from './message.js'
import { parseSiweMessage } from './parse.js'

/** What {@link verifySiweMessage} takes. */
export interface VerifySiweRequest extends SiweExpectations, SiweOptions, SignalOptions {
  /** The text, exactly as it was signed. */
  readonly message: string
  readonly signature: SignatureLike
  /** Lets smart accounts sign in. The message must then be for this client's chain. */
  readonly client?: Client | undefined
}

/**
 * The parsed message, if it is for this site and session, is valid now, and was signed by its
 * account. Otherwise it throws a `siwe.` error, or `verify.unavailable` if a node could not be asked.
 *
 * @example
 * const { address } = await verifySiweMessage({ message, signature, domain, nonce, client })
 */
export async function verifySiweMessage(request: VerifySiweRequest): Promise<SiweMessage> {
  const check = expecting(request)
  checkKeys(request)
  const { message, signature, client, signal } = request
  const parsed = parseSiweMessage(message, request)
  check(parsed)
  if (client?.chain) checkChain(client.chain.id, parsed)

  const claim = { address: parsed.address, message, signature, signal }
  let verdict = await explainSignature(claim)
  // A key needs no node, unless only the node can say which chain is expected.
  if (client && !(verdict.valid && (client.chain || request.chainId !== undefined))) {
    // One address can be two contracts, with different owners, on two chains.
    checkChain(await askChainId(client, parsed, signal), parsed)
    if (!verdict.valid) verdict = await explainSignature({ ...claim, client })
  }
  if (verdict.valid) return parsed
  const advice = client ? '' : ' (without a client, a smart account cannot sign in)'
  throw new EthwrightError('siwe.invalid-signature', verdict.message + advice, {
    reason: verdict.reason,
  })
}

const KEYS = [
  'message',
  'signature',
  'domain',
  'nonce',
  'time',
  'chainId',
  'scheme',
  'uri',
  'address',
  'client',
  'lenient',
  'signal',
]

/** An expectation under a wrong name, such as `chain`, would go unchecked. */
function checkKeys(request: VerifySiweRequest): void {
  const option = unknownKey(request, KEYS)
  if (option === undefined) return
  const problem = `${describeValue(option)} is not one of ${KEYS.join(', ')}`
  throw new EthwrightError('siwe.invalid-option', problem, { option })
}

async function askChainId(client: Client, { address }: SiweMessage, signal?: AbortSignal) {
  try {
    const result = await client.request({ method: 'eth_chainId' }, { signal })
    const chainId = typeof result === 'string' || typeof result === 'number' ? Number(result) : 0
    if (chainId > 0 && chainId === (client.chain?.id ?? chainId)) return chainId
    throw new Error(`The node gave ${describeValue(result)} for its chain`)
  } catch (cause) {
    throwIfAborted(signal)
    const message = `The node did not confirm its chain, so the sign-in of ${address} is neither valid nor invalid`
    throw new EthwrightError('verify.unavailable', message, { address }, cause)
  }
}
