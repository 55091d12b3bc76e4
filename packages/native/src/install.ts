import { type CryptoBackend, EthwrightError, setCryptoBackend } from '@ethwright/primitives'

/** What does each job after `installNative`. `'noble'` is the default, which was left in place. */
export interface NativeReport {
  readonly keccak256: 'hash-wasm' | 'noble'
  /** Signing, recovery and public keys. */
  readonly secp256k1: 'libsecp256k1' | 'noble'
  /** The engines that cannot run here, and why. */
  readonly skipped: readonly {
    readonly engine: 'hash-wasm' | 'libsecp256k1'
    readonly reason: string
  }[]
}

/** Options of `installNative`. */
export interface InstallOptions {
  /** Throw `native.unavailable` unless both engines load. A browser has only hash-wasm. */
  readonly required?: boolean | undefined
}

/** Loads one engine and checks it, or throws. */
export type Loader = () => CryptoBackend | Promise<CryptoBackend>

export async function install(
  loaders: { readonly keccak256: Loader; readonly secp256k1: Loader },
  options: InstallOptions | undefined,
): Promise<NativeReport> {
  const skipped: NativeReport['skipped'][number][] = []
  const attempt = async (engine: (typeof skipped)[number]['engine'], load: Loader) => {
    try {
      return await load()
    } catch (error) {
      const [reason = ''] = (error instanceof Error ? error.message : String(error)).split('\n')
      skipped.push({ engine, reason })
    }
  }
  const hashing = await attempt('hash-wasm', loaders.keccak256)
  const curve = await attempt('libsecp256k1', loaders.secp256k1)
  if (options?.required && skipped.length) {
    const reasons = skipped.map(({ engine, reason }) => `${engine} cannot run here: ${reason}`)
    throw new EthwrightError('native.unavailable', reasons.join('; '), { skipped })
  }
  setCryptoBackend({ ...hashing, ...curve })
  return {
    keccak256: hashing ? 'hash-wasm' : 'noble',
    secp256k1: curve ? 'libsecp256k1' : 'noble',
    skipped,
  }
}
