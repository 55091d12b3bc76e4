import { createKeccak } from 'hash-wasm'
import { type InstallOptions, install, type NativeReport } from './install.js'
import { keccakBackend } from './keccak.js'

/** `installNative` where there is no Node: it installs hash-wasm, and leaves the curve on noble. */
export function installNative(options?: InstallOptions): Promise<NativeReport> {
  const keccak256 = async () => keccakBackend(await createKeccak(256))
  const secp256k1 = () => {
    throw new Error('Its binding loads only in Node')
  }
  return install({ keccak256, secp256k1 }, options)
}
