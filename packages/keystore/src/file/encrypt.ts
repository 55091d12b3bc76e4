import { type PrivateKeyLike, parsePrivateKey, privateKeyToAddress } from '@ethwright/primitives'
import { checkOptions } from '../options.js'
import { seal } from './envelope.js'
import { type EncryptOptions, newKdf } from './kdf.js'
import { type Password, passwordBytes } from './password.js'
import { writeSingleFile } from './single.js'

/**
 * The text of a Web3 Secret Storage file (version 3) that geth, Foundry and ethers open. By default
 * it has geth's standard cost, which takes 256 MiB and a second or two.
 */
export async function encryptKeystore(
  privateKey: PrivateKeyLike,
  password: Password,
  options: EncryptOptions = {},
): Promise<string> {
  checkOptions(options, ['scrypt', 'signal', 'onProgress'])
  const kdf = newKdf(options.scrypt)
  const secret = passwordBytes(password)
  const key = parsePrivateKey(privateKey)
  try {
    const { envelope, spareKey } = await seal(key, secret, kdf, options)
    spareKey.fill(0)
    return writeSingleFile(privateKeyToAddress(key), envelope)
  } finally {
    key.fill(0)
    secret.fill(0)
  }
}
