import { type FileContents, privateKeyToAddress } from '@ethwright/primitives'
import { isRecord } from '@ethwright/primitives/internal'
import { ctr } from '@noble/ciphers/aes.js'
import { EXTENDED_KEY_SIZE } from '../hd/extended-key.js'
import { checkOptions } from '../options.js'
import type { Document } from './document.js'
import { seal, unseal } from './envelope.js'
import { bareHex, member, readBytes } from './fields.js'
import { writeHdFile } from './hd.js'
import { type EncryptOptions, newKdf, type PasswordOptions } from './kdf.js'
import { parseKeystore } from './parse.js'
import { type Password, passwordBytes } from './password.js'
import { openPresaleFile } from './presale.js'
import { keyInPlaintext, writeSingleFile } from './single.js'
import { treeInPlaintext } from './unlock.js'

/**
 * The text of the same keystore under a new password, with a new salt and IV. It has geth's
 * standard cost, or the old file's if that was higher. Other tools' fields are kept.
 */
export async function changeKeystorePassword(
  file: FileContents,
  password: Password,
  newPassword: Password,
  options: EncryptOptions = {},
): Promise<string> {
  checkOptions(options, ['scrypt', 'signal', 'onProgress'])
  const old = parseKeystore(file)
  const kdf = newKdf(options.scrypt, old.kind === 'presale' ? undefined : old.envelope.kdf)
  const secrets: Uint8Array[] = []
  const wipeLater = (secret: Uint8Array) => {
    secrets.push(secret)
    return secret
  }
  const secret = wipeLater(passwordBytes(newPassword, 'newPassword'))
  const reseal = async (plaintext: Uint8Array) => {
    const sealed = await seal(plaintext, secret, kdf, half(options, 0.5))
    wipeLater(sealed.spareKey)
    return sealed
  }

  try {
    if (old.kind === 'presale') {
      const key = wipeLater(await openPresaleFile(old, password, half(options, 0)))
      return writeSingleFile(old.address, (await reseal(key)).envelope)
    }
    const opened = await unseal(old.envelope, password, half(options, 0))
    const plaintext = wipeLater(opened.plaintext)
    const oldSpareKey = wipeLater(opened.spareKey)
    if (old.kind === 'hd') {
      const checked = await treeInPlaintext(plaintext, old, options.signal)
      checked.destroy()
      const { envelope } = await reseal(plaintext.subarray(0, EXTENDED_KEY_SIZE))
      return writeHdFile({ ...old, envelope })
    }
    const key = wipeLater(keyInPlaintext(plaintext, old))
    const { envelope, spareKey } = await reseal(key)
    const document = moveEthersPhrase(old.document, oldSpareKey, spareKey)
    return writeSingleFile(privateKeyToAddress(key), envelope, document)
  } finally {
    for (const bytes of secrets) bytes.fill(0)
  }
}

function half({ signal, onProgress }: PasswordOptions, start: number): PasswordOptions {
  return { signal, onProgress: onProgress && ((done) => onProgress(start + done / 2)) }
}

/** ethers keeps a wallet's phrase beside its key, under the spare half of scrypt's output. */
function moveEthersPhrase(document: Document, oldKey: Uint8Array, newKey: Uint8Array): Document {
  const value = document['x-ethers']
  if (!isRecord(value) || value.mnemonicCiphertext === undefined || !oldKey.length) return document
  const field = { value, path: 'x-ethers' }
  const counter = readBytes(member(field, 'mnemonicCounter'), 16)
  const entropy = ctr(oldKey, counter).decrypt(
    readBytes(member(field, 'mnemonicCiphertext'), 16, 32),
  )
  const mnemonicCiphertext = bareHex(ctr(newKey, counter).encrypt(entropy))
  entropy.fill(0)
  return { ...document, 'x-ethers': { ...value, mnemonicCiphertext } }
}
