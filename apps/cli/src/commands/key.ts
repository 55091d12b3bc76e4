import { encryptKeystore, generatePrivateKey } from '@ethwright/keystore'
import type { KeystoreFolder } from '@ethwright/keystore/node'
import { type Address, checksumAddress, privateKeyToAddress } from '@ethwright/primitives'
import { type AccountOptions, openFolder, openSigner, readPlainKey, unlock } from '../account.js'
import { Failure, usageError } from '../failure.js'
import { mayBeSecret, readInput } from '../input/file.js'
import { readNewPassword } from '../input/secret.js'
import { note, printResult, table } from '../output/print.js'
import { percentProgress } from '../output/progress.js'
import type { OutputOptions } from '../program/options.js'

type Options = AccountOptions & OutputOptions

export async function create(name: string | undefined, options: Options): Promise<void> {
  const folder = await folderWithRoomFor(name, options)
  await store(folder, name, await encrypt(generatePrivateKey(), options), options)
}

export async function importKey(name: string | undefined, options: Options): Promise<void> {
  const folder = await folderWithRoomFor(name, options)
  if (options.keystore === undefined) {
    return store(folder, name, await encrypt(await readPlainKey(options), options), options)
  }
  // The file is kept as it is, once its password is known to open it.
  const file = await readInput(options.keystore)
  const signer = await unlock(file, options)
  signer.destroy()
  return store(folder, name, { file, address: signer.address }, options)
}

export async function list(options: Options): Promise<void> {
  const { keystores, skipped } = await openFolder(options).list()
  for (const { name, reason } of skipped) note(`warning: skipped ${name}. ${reason}`)
  if (!keystores.length && !options.json) note('No keys are stored; ethwright key new makes one')
  const rows = keystores.map(({ name, addresses }) => {
    const shown = addresses.map((each) => checksumAddress(each))
    return [name, shown.length ? shown : '(the file states no address)'] as const
  })
  const entries = keystores.map(({ name, path, addresses }) => ({ name, path, addresses }))
  await printResult(options, entries, table(rows))
}

export async function address(name: string | undefined, options: Options): Promise<void> {
  if (name !== undefined && options.account !== undefined) {
    throw usageError('Give a name or --account, not both')
  }
  const signer = await openSigner({ ...options, account: name ?? options.account })
  signer.destroy()
  await printResult(options, { address: signer.address }, [checksumAddress(signer.address)])
}

/** Checks the name first, so that nobody types secrets for a key that cannot be stored. */
async function folderWithRoomFor(name: string | undefined, options: Options) {
  if (name !== undefined && mayBeSecret(name)) {
    throw usageError(
      'The argument is a name for the key; type the key at the prompt, or pass --key-file',
    )
  }
  const folder = openFolder(options)
  const { keystores, skipped } = await folder.list()
  const taken = [...keystores, ...skipped].find((entry) => entry.name === name)
  if (taken) throw new Failure(`${taken.path} already exists; nothing was written`)
  return folder
}

async function encrypt(key: string, { passwordFile }: Options) {
  const password = await readNewPassword(passwordFile)
  const file = await encryptKeystore(key, password, { onProgress: percentProgress('Encrypting') })
  return { file, address: privateKeyToAddress(key) }
}

async function store(
  folder: KeystoreFolder,
  name: string | undefined,
  key: { readonly file: string | Uint8Array; readonly address: Address },
  options: Options,
): Promise<void> {
  const entry = await folder.add(key.file, { name })
  note(`Stored in ${entry.path}. Back up this file and its password.`)
  const result = { name: entry.name, path: entry.path, address: key.address }
  await printResult(options, result, [checksumAddress(key.address)])
}
