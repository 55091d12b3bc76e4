import { EthwrightError, isBytes, textToBytes } from '@ethwright/primitives'
import { invalidOption } from '../options.js'
import { deriveKey, type Kdf, type PasswordOptions } from './kdf.js'

/** A password: text, which stands for its UTF-8, or the exact bytes. */
export type Password = string | Uint8Array

/** The password as typed, in a new array. */
export function passwordBytes(password: Password, name = 'password'): Uint8Array {
  if (isBytes(password)) return Uint8Array.from(password)
  if (typeof password === 'string') return textToBytes(password, name)
  const kind = password === undefined || password === null ? password : `a ${typeof password}`
  throw invalidOption(name, `expected a string or a Uint8Array, got ${kind}`)
}

/**
 * What `open` first makes of a derived key. The password is tried as typed, as geth writes it, and
 * then in each other Unicode form: ethers normalises, and keyboards differ in how they send
 * accents. So a wrong password with accents takes up to five times as long to refuse.
 */
export async function tryPassword<Opened>(
  password: Password,
  kdfFor: (password: Uint8Array) => Kdf,
  open: (derivedKey: Uint8Array) => Opened | undefined,
  { signal, onProgress }: PasswordOptions,
): Promise<Opened> {
  const forms = spellings(password).map((form) => passwordBytes(form))
  try {
    for (const [attempt, form] of forms.entries()) {
      const report = (done: number) => {
        if (done < 1) onProgress?.((attempt + done) / forms.length)
      }
      const derivedKey = await deriveKey(kdfFor(form), form, {
        signal,
        onProgress: onProgress && report,
      })
      const opened = open(derivedKey)
      derivedKey.fill(0)
      if (opened === undefined) continue
      onProgress?.(1)
      return opened
    }
  } finally {
    for (const form of forms) form.fill(0)
  }
  const last =
    typeof password === 'string' ? password.charCodeAt(password.length - 1) : password.at(-1)
  const hint = last === 10 || last === 13 ? '; if it came from a file, remove its line end' : ''
  const message = `The password does not open this keystore${hint}`
  throw new EthwrightError('keystore.wrong-password', message, {})
}

function spellings(password: Password): Password[] {
  if (typeof password !== 'string') return [password]
  const normalised = ['NFKC', 'NFC', 'NFD', 'NFKD'].map((form) => password.normalize(form))
  return [...new Set([password, ...normalised])]
}
