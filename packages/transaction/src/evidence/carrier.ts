import { type Address, type Hex, serializeSignature } from '@ethwright/primitives'
import { type Client, call, type MinedTransaction } from '@ethwright/rpc-core'
import { loadAuthority } from '#load-authority'
import { recoverable, type SignedAuthorization } from '../authorization.js'
import { sendShared } from '../sharing.js'

const ECRECOVER = '0x0000000000000000000000000000000000000001'

/** The first of the transactions that carries an account's EIP-7702 authorization at a nonce. */
export async function findCarrier(
  client: Client,
  transactions: readonly MinedTransaction[],
  { from, nonce }: { readonly from: Address; readonly nonce: bigint },
  signal: AbortSignal | undefined,
): Promise<MinedTransaction | null> {
  for (const transaction of transactions) {
    for (const authorization of transaction.authorizationList ?? []) {
      if (authorization.nonce !== nonce) continue
      if ((await authorityOf(client, authorization, signal)) === from) return transaction
    }
  }
  return null
}

/** `undefined` for a signature that a chain skips. */
async function authorityOf(
  client: Client,
  authorization: SignedAuthorization,
  signal: AbortSignal | undefined,
): Promise<string | undefined> {
  const curve = await loadAuthority(signal).catch(() => undefined)
  // A page may be unable to fetch the curve, and its wait must still learn what took the nonce.
  if (!curve) return askPrecompile(client, authorization, signal)
  try {
    return curve.recoverAuthority(authorization)
  } catch {
    return undefined
  }
}

async function askPrecompile(
  client: Client,
  authorization: SignedAuthorization,
  signal: AbortSignal | undefined,
): Promise<string | undefined> {
  const data = precompileInput(authorization)
  if (!data) return undefined
  const word = await sendShared(client, call({ to: ECRECOVER, data }), signal)
  return word === '0x' ? undefined : `0x${word.slice(-40)}`
}

/** The words of the hash, `v`, `r` and `s`, or `undefined` for a signature that a chain skips. */
function precompileInput(authorization: SignedAuthorization): Hex | undefined {
  try {
    const { hash, signature } = recoverable(authorization)
    // The compact form refuses a high `s`, as EIP-7702 does and the precompile does not.
    serializeSignature(signature, { compact: true })
    const v = (27 + signature.yParity).toString(16).padStart(64, '0')
    return `${hash}${v}${signature.r.slice(2)}${signature.s.slice(2)}`
  } catch {
    return undefined
  }
}
