import { type Address, abortable, type Integer, throwIfAborted } from '@ethwright/primitives/core'
import { invalidArgument } from './errors.js'

/** An answer of a {@link LookUp}, now or later. `undefined` and `null` mean that it is not known. */
export type LookUpResult<Value> = Value | undefined | null | PromiseLike<Value | undefined | null>

/** What a {@link LookUp} is asked about, beside the address or height. */
export interface LookUpContext {
  /** The chain of the transaction or typed data, if it names one. */
  readonly chainId: number | undefined
  readonly signal: AbortSignal | undefined
}

/** A token standard that one of our own descriptors is for. */
export type Standard = 'erc20' | 'erc721' | 'erc1155' | 'erc4626'

/**
 * Where a description gets facts that are not in the signed data. Addresses are in lowercase. A
 * function that throws counts as not knowing.
 */
export interface LookUp {
  token?(
    address: Address,
    context: LookUpContext,
  ): LookUpResult<{
    readonly symbol?: string | undefined
    readonly decimals?: Integer | undefined
    /** Whether this is only the token's own word, as against a list that you trust. */
    readonly unverified?: boolean | undefined
  }>
  /** A name that the person has given to the address, or trusts. It comes before the ENS name. */
  localName?(address: Address, context: LookUpContext): LookUpResult<string>
  /** A primary name that resolves back to the address. */
  ensName?(address: Address, context: LookUpContext): LookUpResult<string>
  /** The name of an NFT collection. `unverified` says that it is only the collection's own word. */
  collection?(
    address: Address,
    context: LookUpContext,
  ): LookUpResult<
    string | { readonly name?: string | undefined; readonly unverified?: boolean | undefined }
  >
  /** The time of a block, in seconds since 1970. */
  blockTime?(height: bigint, context: LookUpContext): LookUpResult<Integer>
  /** The standards that a contract implements. Without it, `standardDescriptors` has only Permit2. */
  standards?(address: Address, context: LookUpContext): LookUpResult<readonly Standard[]>
  /** The token that an ERC-4626 vault holds. */
  vaultAsset?(address: Address, context: LookUpContext): LookUpResult<string>
  /** The name and currency of a chain that this package does not know. */
  chain?(
    chainId: number,
    context: LookUpContext,
  ): LookUpResult<{
    readonly name: string
    readonly currency: { readonly symbol: string; readonly decimals: number }
  }>
}

/** Asks a look-up, at most once for each question. The answer is unchecked. */
export type Ask = <Name extends keyof LookUp>(
  name: Name,
  about: Parameters<NonNullable<LookUp[Name]>>[0],
) => Promise<unknown>

/** @limit Questions to `lookUp` for one description. Past it, facts count as unknown. */
const MAX_QUESTIONS = 256

export function createAsk(lookUp: LookUp | undefined, context: LookUpContext): Ask {
  if (lookUp !== undefined && (typeof lookUp !== 'object' || !lookUp || 'then' in lookUp)) {
    throw invalidArgument('lookUp', 'an object of functions, such as createLookUp(client)', lookUp)
  }
  const answers = new Map<string, Promise<unknown>>()

  async function answer(source: (...args: never[]) => unknown, about: unknown): Promise<unknown> {
    throwIfAborted(context.signal)
    try {
      const result: unknown = Reflect.apply(source, lookUp, [about, context])
      return await abortable(Promise.resolve(result), context.signal)
    } catch {
      throwIfAborted(context.signal)
      return undefined
    }
  }

  return async (name, about) => {
    const source = lookUp?.[name]
    if (source === undefined) return undefined
    if (typeof source !== 'function') throw invalidArgument(`lookUp.${name}`, 'a function', source)
    const question = `${name} ${about}`
    if (!answers.has(question) && answers.size < MAX_QUESTIONS) {
      answers.set(question, answer(source, about))
    }
    return answers.get(question)
  }
}
