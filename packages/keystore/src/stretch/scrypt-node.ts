import { getFips, scrypt as nodeScrypt } from 'node:crypto'
import type { ScryptOpts } from '@noble/hashes/scrypt.js'
import * as portable from './scrypt.js'

/**
 * scrypt by Node's own where that will do, as it is faster and runs on another thread. It can be
 * neither watched nor stopped, so work with an `onProgress` is left to noble.
 */
export function scrypt(
  password: Uint8Array,
  salt: Uint8Array,
  options: ScryptOpts & { readonly dkLen: number; readonly maxmem: number },
): Promise<Uint8Array> {
  if (options.onProgress || !isTakenByOpenSsl(options)) {
    return portable.scrypt(password, salt, options)
  }
  const { N, r, p, dkLen, maxmem } = options
  return new Promise((resolve, reject) => {
    nodeScrypt(password, salt, dkLen, { N, r, p, maxmem }, (error, key) => {
      if (error) reject(error)
      // A `Buffer`'s `slice` would share the bytes that callers wipe.
      else resolve(new Uint8Array(key.buffer, key.byteOffset, key.length))
    })
  })
}

/**
 * OpenSSL keeps RFC 7914's bound on `N`, which real files break, and in FIPS mode has no scrypt. It
 * is never just tried: after its refusal, Node 20 aborts at the next use of WebCrypto's AES.
 */
function isTakenByOpenSsl({ N, r }: ScryptOpts): boolean {
  return N < 2 ** (16 * r) && !getFips()
}
