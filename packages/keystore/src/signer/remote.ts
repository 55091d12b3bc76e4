import {
  type Address,
  bytesToHex,
  EthwrightError,
  type Hex,
  isBytes,
  isError,
  recoverAddress,
  serializeSignature,
  toAddress,
} from '@ethwright/primitives'
import { secp256k1 } from '@noble/curves/secp256k1.js'
import { invalidOption } from '../options.js'
import { type LocalSigner, localSigner } from './local.js'

/**
 * A signature as a KMS or HSM gives it: DER, `r` and `s` with or without a `v` after them, or
 * ERC-2098, as bytes or hex; or its parts. `s` may be high, and any `v` is ignored.
 */
export type RemoteSignature =
  string | Uint8Array | { readonly r: Hex | bigint; readonly s: Hex | bigint }

/** A key that is kept elsewhere. */
export interface RemoteKey {
  readonly address: string
  /** Signs the 32 bytes as they are. The service must not hash them again. */
  signHash(hash: Hex): RemoteSignature | Promise<RemoteSignature>
}

type Pair = readonly [r: bigint, s: bigint]

/**
 * A signer for a key in a KMS or HSM. Each signature is brought to Ethereum's form and checked to
 * recover to `address`. What `signHash` throws reaches the caller unchanged.
 */
export function hashSigner(key: RemoteKey): LocalSigner {
  const address = toAddress(key?.address)
  if (typeof key.signHash !== 'function') throw invalidOption('signHash', 'expected a function')
  const sign = key.signHash.bind(key)
  return localSigner(address, async (hash) => toSignatureBy(address, hash, await sign(hash)))
}

function toSignatureBy(address: Address, hash: Hex, remote: RemoteSignature): Hex {
  const order = secp256k1.Point.Fn.ORDER
  const pairs = readings(remote).filter((pair) => pair.every((n) => n > 0n && n < order))
  if (!pairs.length) {
    const message =
      'signHash must give a secp256k1 signature as DER, as 64 or 65 bytes, or as { r, s }; decode base64 first'
    throw new EthwrightError('keystore.remote-signature', message, {})
  }
  for (const [r, s] of pairs) {
    for (const yParity of [0, 1]) {
      const signature = serializeSignature({ r, s: s > order / 2n ? order - s : s, yParity })
      if (recoversTo(address, hash, signature)) return signature
    }
  }
  const message = `The signature from signHash does not recover to ${address}; check which key is used, and that the service does not hash its input again`
  throw new EthwrightError('keystore.remote-mismatch', message, { address })
}

/** Every way to read a reply. The forms overlap, so recovery decides which was meant. */
function readings(remote: RemoteSignature): Pair[] {
  if (typeof remote !== 'string' && !isBytes(remote))
    return [[toScalar(remote?.r), toScalar(remote?.s)]]
  const digits = (isBytes(remote) ? bytesToHex(remote) : remote.trim()).replace(/^0x/i, '')
  const pairs: Pair[] = []
  if (digits.length === 128 || digits.length === 130) {
    const r = toScalar(`0x${digits.slice(0, 64)}`)
    const s = toScalar(`0x${digits.slice(64, 128)}`)
    pairs.push([r, s])
    // In ERC-2098 the top bit of s is the parity.
    if (digits.length === 128 && s >> 255n) pairs.push([r, BigInt.asUintN(255, s)])
  }
  if (digits.startsWith('30') && digits.length <= 144) {
    try {
      const { r, s } = secp256k1.Signature.fromHex(digits, 'der')
      pairs.push([r, s])
    } catch {
      // One plain signature in 256 starts as DER does.
    }
  }
  return pairs
}

/** Zero, which no signature holds, stands for anything unreadable. */
function toScalar(value: unknown): bigint {
  if (typeof value === 'bigint') return value
  return typeof value === 'string' && /^0x[\da-f]{1,66}$/i.test(value) ? BigInt(value) : 0n
}

function recoversTo(address: Address, hash: Hex, signature: Hex): boolean {
  try {
    return recoverAddress(hash, signature) === address
  } catch (error) {
    if (!isError(error, 'signature.invalid')) throw error
    return false
  }
}
