import { type Address, type SignalOptions, zeroAddress } from '@ethwright/primitives'
import { type BlockId, type Client, call, findRevert, isHalt } from '@ethwright/rpc-core'
import type { Effect, Movement } from '../effects.js'
import { addressIn, erc20Movement, type LogContents, numberIn } from '../token-events.js'

/** `Deposit(address,uint256)` */
const DEPOSIT = '0xe1fffcc4923d04b559f4d29a8bfc6cda04eb5b0d3c460751c2402c5c5cc9109c'
/** `Withdrawal(address,uint256)` */
const WITHDRAWAL = '0x7fcf532c15f0a6db0bd6d0e038bea71d30d808c7d98cb3bf7268a95bf5081b65'
/** `decimals()` */
const DECIMALS = '0x313ce567'

type Wrapping = Movement & { readonly token: Address }

/**
 * The mint or burn that each log of wrapping stands for, since WETH9 logs no `Transfer` for them.
 * Staking contracts and multisig wallets have the same events. So one counts only if as much ether
 * moved the other way, and its contract is a token that counts as ether does.
 */
export async function findWrappings(
  client: Client,
  effects: readonly Effect[],
  block: BlockId | undefined,
  options: SignalOptions,
): Promise<Map<Effect, Movement>> {
  const stated = new Set(
    effects.flatMap((effect) => {
      const movement = effect.kind === 'log' ? erc20Movement(effect.log) : effect.movement
      return movement ? [keyOf(movement)] : []
    }),
  )
  const candidates = effects.flatMap((effect): [Effect, Wrapping][] => {
    const wrapping = effect.kind === 'log' && wrappingIn(effect.log)
    // Later wrappers log a `Transfer` as well.
    if (!wrapping || stated.has(keyOf(wrapping))) return []
    return stated.has(keyOf(etherFor(wrapping))) ? [[effect, wrapping]] : []
  })

  const wrappers = new Set<Address>()
  for (const token of new Set(candidates.map(([, { token }]) => token))) {
    if (await hasEthersDecimals(client, token, block, options)) wrappers.add(token)
  }
  return new Map(candidates.filter(([, { token }]) => wrappers.has(token)))
}

function wrappingIn({ address: token, topics, data }: LogContents): Wrapping | undefined {
  const owner = addressIn(topics[1])
  const amount = numberIn(data)
  if (topics.length !== 2 || !owner || amount === undefined) return undefined
  if (topics[0] === DEPOSIT) return { token, from: zeroAddress, to: owner, amount }
  if (topics[0] === WITHDRAWAL) return { token, from: owner, to: zeroAddress, amount }
  return undefined
}

/** The ether that pays for a mint, or that a burn gives back. */
function etherFor({ token, from, to, amount }: Wrapping): Movement {
  const isMint = from === zeroAddress
  return { token: null, from: isMint ? to : token, to: isMint ? token : from, amount }
}

function keyOf({ token, from, to, amount }: Movement): string {
  return [token, from, to, amount].join()
}

async function hasEthersDecimals(
  client: Client,
  to: Address,
  block: BlockId | undefined,
  options: SignalOptions,
): Promise<boolean> {
  try {
    return numberIn(await client.send(call({ to, data: DECIMALS }, block), options)) === 18n
  } catch (error) {
    if (findRevert(error) || isHalt(error)) return false
    throw error
  }
}
