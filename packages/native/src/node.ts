import { createRequire } from 'node:module'
// Node cannot drop the other algorithms from the main entry, which is many times slower to load.
import keccakOnly from 'hash-wasm/dist/keccak.umd.min.js'
import { type InstallOptions, install, type NativeReport } from './install.js'
import { keccakBackend } from './keccak.js'
import { secp256k1Backend } from './secp256k1.js'

/**
 * Makes every Ethwright package hash with hash-wasm, and sign and recover with libsecp256k1. The
 * bytes stay the same. An engine that cannot run here is left on noble and named in the report. It
 * replaces any backend that was set before, and signers that exist already use it too.
 *
 * @example
 * await installNative() // { keccak256: 'hash-wasm', secp256k1: 'libsecp256k1', skipped: [] }
 */
export function installNative(options?: InstallOptions): Promise<NativeReport> {
  return install(
    {
      keccak256: async () => keccakBackend(await keccakOnly.createKeccak(256)),
      secp256k1() {
        const require = createRequire(import.meta.url)
        // The package's main entry silently falls back to JavaScript that is slower than noble.
        return secp256k1Backend(require('secp256k1/bindings.js'))
      },
    },
    options,
  )
}
