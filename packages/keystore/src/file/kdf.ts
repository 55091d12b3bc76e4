import {
  abortable,
  describeValue,
  EthwrightError,
  type SignalOptions,
  throwIfAborted,
} from '@ethwright/primitives'
import { pbkdf2Async } from '@noble/hashes/pbkdf2.js'
import { sha256 } from '@noble/hashes/sha2.js'
import { randomBytes } from '@noble/hashes/utils.js'
import { scrypt } from '#scrypt'
import { checkOptions, invalidOption } from '../options.js'
import {
  bareHex,
  damaged,
  type Field,
  member,
  readBytes,
  readCount,
  readText,
  unsupported,
} from './fields.js'

/** Options of everything that turns a password into a key. */
export interface PasswordOptions extends SignalOptions {
  /**
   * Called with the share of the work that is done, rising to 1. scrypt reports each percent.
   * PBKDF2 reports only its start and end; an abort ends the wait for it, and the work runs on.
   */
  readonly onProgress?: ((done: number) => void) | undefined
}

/** The cost of scrypt. What is left out is geth's standard: `N` 262144, `r` 8 and `p` 1. */
export interface ScryptCost {
  readonly N?: number | undefined
  readonly r?: number | undefined
  readonly p?: number | undefined
}

/** Options of everything that writes a keystore. */
export interface EncryptOptions extends PasswordOptions {
  /** A lower cost opens faster, for you and for whoever guesses at the password. */
  readonly scrypt?: ScryptCost | undefined
}

interface Scrypt {
  readonly name: 'scrypt'
  readonly salt: Uint8Array
  readonly N: number
  readonly r: number
  readonly p: number
}

interface Pbkdf2 {
  readonly name: 'pbkdf2'
  readonly salt: Uint8Array
  readonly c: number
}

export type Kdf = Scrypt | Pbkdf2

/** @limit Memory of a keystore's scrypt (128 × N × r; geth's standard is a quarter), in bytes. */
const MAX_SCRYPT_MEMORY = 1_073_741_824
/** @limit Work of a keystore's scrypt (N × r × p; geth's standard is an eighth), in blocks. */
const MAX_SCRYPT_WORK = 16_777_216
/** @limit Width of a keystore's scrypt (r × p), in blocks. */
const MAX_SCRYPT_WIDTH = 1024
/** @limit Cost of a keystore's PBKDF2, in rounds. */
const MAX_PBKDF2_ROUNDS = 10_000_000
/** @limit Salt of a keystore, in bytes. */
const MAX_SALT = 1024

export function readKdf(crypto: Field): Kdf {
  const kdf = member(crypto, 'kdf')
  const name = readText(kdf).toLowerCase()
  if (name !== 'scrypt' && name !== 'pbkdf2') {
    const problem = `derives its key with ${describeValue(name)}; only scrypt and pbkdf2 are read`
    throw unsupported(kdf.path, problem)
  }
  const params = member(crypto, 'kdfparams')
  const count = (key: string) => readCount(member(params, key))
  // A longer output starts with the same 32 bytes, so its length changes nothing.
  if (count('dklen') < 32) throw damaged(`${params.path}.dklen`, 'is below 32')
  const salt = readBytes(member(params, 'salt'), 0, MAX_SALT)
  if (name === 'pbkdf2') {
    const prf = member(params, 'prf')
    if (readText(prf).toLowerCase() !== 'hmac-sha256') {
      throw unsupported(prf.path, `uses ${describeValue(prf.value)}; only hmac-sha256 is read`)
    }
    refusePast(count('c'), MAX_PBKDF2_ROUNDS, 'PBKDF2 rounds')
    return { name, salt, c: count('c') }
  }
  const read = withinLimits({ name, salt, N: count('n'), r: count('r'), p: count('p') })
  if (!isPowerOfTwo(read.N)) throw damaged(`${params.path}.n`, 'is not a power of two above 1')
  return read
}

export function writeKdf(kdf: Kdf) {
  const salt = bareHex(kdf.salt)
  return {
    kdf: kdf.name,
    kdfparams:
      kdf.name === 'scrypt'
        ? { dklen: 32, n: kdf.N, p: kdf.p, r: kdf.r, salt }
        : { c: kdf.c, dklen: 32, prf: 'hmac-sha256', salt },
  }
}

/** scrypt with a fresh salt. Unless `cost` is given, it is no cheaper than the one it `replaces`. */
export function newKdf(cost: ScryptCost | undefined, replaces?: Kdf): Kdf {
  checkOptions(cost, ['N', 'r', 'p'], 'scrypt')
  const { N = 262_144, r = 8, p = 1 } = cost ?? {}
  for (const [key, value] of Object.entries({ N, r, p })) {
    if (Number.isInteger(value) && value > 0) continue
    throw invalidOption(`scrypt.${key}`, `expected a positive integer, got ${describeValue(value)}`)
  }
  const kdf = withinLimits({ name: 'scrypt', salt: randomBytes(32), N, r, p })
  if (!isPowerOfTwo(N)) throw invalidOption('scrypt.N', `${N} is not a power of two above 1`)
  if (N >= 2 ** (16 * r)) {
    throw invalidOption('scrypt.N', 'must be below 65536 when r is 1, or other tools may refuse it')
  }
  const isCheaper = replaces?.name === 'scrypt' && work(kdf) < work(replaces)
  return !cost && isCheaper ? { ...replaces, salt: kdf.salt } : kdf
}

/**
 * The key that `password` gives: 32 bytes, and from scrypt 32 more, which cost nothing and which
 * ethers encrypts a phrase with.
 */
export async function deriveKey(
  kdf: Kdf,
  password: Uint8Array,
  { signal, onProgress }: PasswordOptions,
): Promise<Uint8Array> {
  let reported = -1
  const report = (done: number) => {
    // A throw from here is what stops noble's loop, and it then wipes its memory.
    throwIfAborted(signal)
    const percent = Math.floor(done * 100)
    if (percent > reported) onProgress?.(done)
    reported = percent
  }
  report(0)
  if (kdf.name === 'pbkdf2') {
    const key = await abortable(pbkdf2(password, kdf), signal)
    report(1)
    return key
  }
  const { N, r, p, salt } = kdf
  const job = { N, r, p, dkLen: 64, maxmem: 2 * MAX_SCRYPT_MEMORY }
  const isWatched = signal !== undefined || onProgress !== undefined
  return scrypt(password, salt, isWatched ? { ...job, onProgress: report } : job)
}

async function pbkdf2(password: Uint8Array, { salt, c }: Pbkdf2): Promise<Uint8Array> {
  // WebCrypto is several times faster and runs on another thread, but pages on http lack it.
  const subtle = globalThis.crypto?.subtle
  if (!subtle) return pbkdf2Async(sha256, password, salt, { c, dkLen: 32 })
  const secret = password as Uint8Array<ArrayBuffer>
  const key = await subtle.importKey('raw', secret, 'PBKDF2', false, ['deriveBits'])
  const algorithm = { name: 'PBKDF2', hash: 'SHA-256', salt, iterations: c }
  return new Uint8Array(await subtle.deriveBits(algorithm, key, 256))
}

const work = ({ N, r, p }: Scrypt) => N * r * p
const isPowerOfTwo = (value: number) => value > 1 && (value & (value - 1)) === 0

function withinLimits(kdf: Scrypt): Scrypt {
  refusePast(128 * kdf.N * kdf.r, MAX_SCRYPT_MEMORY, 'bytes of memory for scrypt (128 × N × r)')
  refusePast(work(kdf), MAX_SCRYPT_WORK, 'blocks of work for scrypt (N × r × p)')
  refusePast(kdf.r * kdf.p, MAX_SCRYPT_WIDTH, 'blocks of width for scrypt (r × p)')
  return kdf
}

function refusePast(amount: number, limit: number, unit: string): void {
  if (amount <= limit) return
  const message = `The keystore calls for ${amount} ${unit}, past the limit of ${limit}`
  throw new EthwrightError('keystore.limit', message, { limit })
}
