import { getFips, scrypt as nodeScrypt } from 'node:crypto'
import type { ScryptOpts } from '@noble/hashes/scrypt.js'
import * as portable from './scrypt.js'

type Options = ScryptOpts & { readonly dkLen: number; readonly maxmem: number }

/** Jobs go one at a time. Four would fill Node's thread pool, and hold up files and DNS. */
let lastJob: Promise<void> = /* @__PURE__ */ Promise.resolve()

/**
 * scrypt by Node's own where that will do, as it is faster and runs on another thread. It can be
 * neither watched nor stopped, so work with an `onProgress` is left to noble.
 */
export function scrypt(
  password: Uint8Array,
  salt: Uint8Array,
  options: Options,
): Promise<Uint8Array> {
  if (options.onProgress || !isTakenByOpenSsl(options)) {
    return portable.scrypt(password, salt, options)
  }
  const job = lastJob.then(() => byOpenSsl(password, salt, options))
  // The key is not passed on, so that nothing here keeps it.
  const forget = () => undefined
  lastJob = job.then(forget, forget)
  return job
}

function byOpenSsl(password: Uint8Array, salt: Uint8Array, options: Options): Promise<Uint8Array> {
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
