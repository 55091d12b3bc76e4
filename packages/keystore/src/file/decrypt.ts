import {
  bytesToHex,
  type FileContents,
  type Hex,
  privateKeyToAddress,
  toAddress,
} from '@ethwright/primitives'
import { checkOptions } from '../options.js'
import type { LocalSigner } from '../signer/local.js'
import { privateKeySigner } from '../signer/private-key.js'
import type { PasswordOptions } from './kdf.js'
import { parseKeystore } from './parse.js'
import type { Password } from './password.js'
import { notFound, unlockKey } from './unlock.js'

/** Options of {@link decryptKeystore} and {@link keystoreSigner}. */
export interface DecryptOptions extends PasswordOptions {
  /** The account to open. An HD keystore with several needs it; any other file is held to it. */
  readonly address?: string | undefined
}

/**
 * The private key in a keystore: Web3 Secret Storage of version 3 or 1, a presale wallet, or an HD
 * keystore. The key is checked against the address that the file states.
 */
export function decryptKeystore(
  file: FileContents,
  password: Password,
  options?: DecryptOptions,
): Promise<Hex> {
  return withDecryptedKey(file, password, options, bytesToHex)
}

/**
 * A signer for the key in a keystore. It reads the files that {@link decryptKeystore} does.
 *
 * @example
 * const signer = await keystoreSigner(await readFile(path), password)
 */
export function keystoreSigner(
  file: FileContents,
  password: Password,
  options?: DecryptOptions,
): Promise<LocalSigner> {
  return withDecryptedKey(file, password, options, privateKeySigner)
}

async function withDecryptedKey<Result>(
  file: FileContents,
  password: Password,
  options: DecryptOptions = {},
  use: (key: Uint8Array) => Result,
): Promise<Result> {
  checkOptions(options, ['address', 'signal', 'onProgress'])
  const wanted = options.address === undefined ? undefined : toAddress(options.address)
  const key = await unlockKey(parseKeystore(file), password, wanted, options)
  try {
    // A file that states no address can be told from another only now.
    const held = wanted && privateKeyToAddress(key)
    if (held && held !== wanted) throw notFound([held])
    return use(key)
  } finally {
    key.fill(0)
  }
}
