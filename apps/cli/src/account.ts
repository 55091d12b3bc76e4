import { homedir } from 'node:os'
import { join } from 'node:path'
import {
  hdWallet,
  keystoreAddresses,
  keystoreSigner,
  type LocalSigner,
  privateKeySigner,
} from '@ethwright/keystore'
import { type KeystoreFolder, keystoreFolder } from '@ethwright/keystore/node'
import {
  checksumAddress,
  describeValue,
  type FileContents,
  isError,
  privateKeyToAddress,
  toAddress,
} from '@ethwright/primitives'
import { Failure, usageError } from './failure.js'
import { readInput } from './input/file.js'
import { optional } from './input/numbers.js'
import { readPassword, readSecret } from './input/secret.js'
import { percentProgress } from './output/progress.js'

/** The options that say which key to use. */
export type AccountOptions = {
  readonly account?: string | undefined
  readonly keystore?: string | undefined
  readonly keystoreDir?: string | undefined
  readonly passwordFile?: string | undefined
  readonly keyFile?: string | undefined
  readonly hdPath?: string | undefined
  readonly passphraseFile?: string | undefined
  readonly from?: string | undefined
}

/** The signer that the options name. It asks for a password if it has to. */
export async function openSigner(options: AccountOptions): Promise<LocalSigner> {
  const { account, keystore, keyFile } = options
  if ([account, keystore, keyFile].filter((source) => source !== undefined).length !== 1) {
    throw usageError('Name the key with one of --account, --keystore and --key-file')
  }
  if (keyFile !== undefined) return privateKeySigner(await readPlainKey(options))
  refusePhraseOptions(options)
  if (account === undefined) return unlock(await readInput(keystore as string), options)

  const folder = openFolder(options)
  const { keystores, skipped } = await folder.list()
  const named = keystores.find(({ name }) => name === account)
  if (named) return unlock(named.contents, options)
  const broken = skipped.find(({ name }) => name === account)
  if (broken) throw new Failure(`${broken.path} cannot be used. ${broken.reason}`)
  const stating = /^0x[0-9a-f]{40}$/i.test(account) && (await folder.find(account))
  if (stating) return unlock(stating.contents, { ...options, from: options.from ?? account })
  throw new Failure(`No stored key is called ${describeValue(account)}; see ethwright key list`)
}

export function openFolder({ keystoreDir }: AccountOptions): KeystoreFolder {
  return keystoreFolder(keystoreDir || join(homedir(), '.ethwright', 'keystores'))
}

/** The signer in a keystore. */
export async function unlock(file: FileContents, options: AccountOptions): Promise<LocalSigner> {
  const address = optional(options.from, '--from', toAddress)
  // A file that is no keystore is refused before anyone types a password for it.
  keystoreAddresses(file)
  const password = await readPassword(options.passwordFile)
  const open = (attempt: string): Promise<LocalSigner> =>
    keystoreSigner(file, attempt, { address, onProgress: percentProgress('Unlocking') }).catch(
      (error) => {
        if (!isError(error, 'keystore.wrong-password')) throw error
        // On Windows, `echo secret > file` adds a space, which Foundry drops.
        if (attempt !== attempt.trim()) return open(attempt.trim())
        throw attempt
          ? error
          : new Failure('The password is empty, and does not open this keystore')
      },
    )
  return open(password)
}

/** The private key in `--key-file`, or typed at a prompt, as hex or as a phrase. */
export async function readPlainKey(options: AccountOptions): Promise<string> {
  const from = optional(options.from, '--from', toAddress)
  const text = (await readSecret(options.keyFile, '--key-file', 'Private key or phrase')).trim()
  if (text.startsWith('{'))
    throw new Failure('That is JSON, not a key; a keystore goes in --keystore')
  const isPhrase = /\s/.test(text) && !/\d/.test(text)
  if (!isPhrase) refusePhraseOptions(options)
  const key = isPhrase ? await deriveKey(text, options) : text
  const address = privateKeyToAddress(key)
  if (address === (from ?? address)) return key
  throw new Failure(`The key is that of ${checksumAddress(address)}, not of the --from address`)
}

async function deriveKey(phrase: string, { hdPath = '0', passphraseFile }: AccountOptions) {
  const passphrase =
    passphraseFile === undefined
      ? undefined
      : await readPassword(passphraseFile, '--passphrase-file', 'Passphrase')
  const wallet = hdWallet(phrase, { passphrase })
  try {
    return wallet.exportPrivateKey(/^\d+$/.test(hdPath) ? BigInt(hdPath) : { path: hdPath })
  } finally {
    wallet.destroy()
  }
}

/** Ignoring these would sign with another account than the one that was meant. */
function refusePhraseOptions({ hdPath, passphraseFile }: AccountOptions): void {
  if (hdPath === undefined && passphraseFile === undefined) return
  throw usageError('--hd-path and --passphrase-file apply only to a phrase')
}
