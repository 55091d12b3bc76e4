import {
  EthwrightError,
  type Hex,
  hashMessage,
  type PublicKeyOptions,
  publicKeyToAddress,
  recoverPublicKey,
  toAddress,
} from '@ethwright/primitives'
import { checkOptions, invalidOption } from '../options.js'
import type { LocalSigner } from './local.js'

const MESSAGE = 'This signature shows my public key, and authorises nothing.'

/**
 * A signer's public key. It is recovered from the signature of a fixed message, which is then thrown
 * away, so it works for a key in a KMS too, at the cost of one request.
 */
export async function signerPublicKey(
  signer: Pick<LocalSigner, 'address' | 'signMessage'>,
  options?: PublicKeyOptions,
): Promise<Hex> {
  checkOptions(options, ['compressed'])
  // The value is not shown, as it may be a private key.
  if (typeof signer?.signMessage !== 'function') throw invalidOption('signer', 'expected a signer')
  const address = toAddress(signer.address, 'signer.address')
  const key = recoverPublicKey(hashMessage(MESSAGE), await signer.signMessage(MESSAGE), options)
  if (publicKeyToAddress(key) === address) return key
  const message = `The signer's signature is not by a key of ${address}; a contract account has no public key`
  throw new EthwrightError('keystore.remote-mismatch', message, { address })
}
