import { abortable, isError } from '@ethwright/primitives/core'
import { invalidArgument } from '../params/value.js'
import { markInDoubt } from '../retry.js'
import type { Transport } from '../transport.js'
import { nodeError } from './json-rpc.js'

/** A wallet or any other EIP-1193 provider. */
export interface Eip1193Provider {
  request(call: { readonly method: string; readonly params?: unknown }): Promise<unknown>
}

/**
 * A transport through an EIP-1193 provider. It has no timeout, since a person may be deciding.
 * The provider's errors become `rpc.node-error`, with their numeric code in `details.code`.
 */
export function eip1193(provider: Eip1193Provider): Transport {
  if (typeof provider?.request !== 'function') {
    throw invalidArgument('provider', 'an EIP-1193 provider (is a wallet installed?)', provider)
  }
  // A viem client is a provider too, and would repeat even `eth_sendTransaction` unless told not to.
  const settings = ('uid' in provider && 'transport' in provider ? [{ retryCount: 0 }] : []) as []
  return {
    async request({ method, params = [] }, options) {
      try {
        const result = Promise.resolve(provider.request({ method, params }, ...settings))
        return (await abortable(result, options?.signal)) ?? null
      } catch (thrown) {
        if (isError(thrown)) throw thrown
        const error = nodeError(plainError(thrown), { method }, keepOrigins)
        // Without a code it is the provider that broke, at a point that nobody can tell.
        if (error.details.code === undefined) markInDoubt(error)
        throw error
      }
    },
  }
}

/** A provider's error may quote the URL of the node behind it. */
export function keepOrigins(text: string): string {
  return text.replace(/\b((?:http|ws)s?:\/\/)(?:[^\s/@]*@)?([^\s/?#"']*)[^\s"']*/g, '$1$2')
}

/** The `code`, `message` and `data` of what a provider threw, as plain JSON. */
export function plainError(thrown: unknown): unknown {
  if (typeof thrown !== 'object' || !thrown) return String(thrown)
  const { code, message, data } = thrown as Record<string, unknown>
  // Providers nest Error objects, whose message JSON would leave out.
  const replacer = (_: string, value: unknown) => {
    if (value instanceof Error) return { ...value, message: value.message }
    return typeof value === 'bigint' ? `${value}` : value
  }
  try {
    return JSON.parse(JSON.stringify({ code, message, data }, replacer))
  } catch {
    return { code, message }
  }
}
