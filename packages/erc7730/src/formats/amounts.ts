import { type Address, checksumAddress, formatUnits, zeroAddress } from '@ethwright/primitives/core'
import { isUnlimitedAmount } from '@ethwright/primitives/internal'
import { asAddress, asInteger, rawText } from '../data/datum.js'
import { type DescriptionWarning, warning } from '../description.js'
import { dereference } from '../descriptor/json.js'
import type { Ask } from '../facts.js'
import type { Row } from '../layout.js'
import {
  type Cell,
  chainIdOf,
  isChosenByData,
  isOwnChain,
  listsAddress,
  paramOf,
  type Setting,
  unformatted,
} from './cell.js'
import { type Currency, chainOf, toCurrency } from './chains.js'
import { doubtfulName, isPlainSymbol } from './names.js'

/** What an amount is counted in, if that is known, and what a person should know about it. */
interface Denomination {
  readonly currency: Currency | undefined
  readonly warnings: readonly DescriptionWarning[]
}

// The addresses by which contracts and token lists mean the chain's own currency. No token has them.
const ETHER_STAND_INS = [zeroAddress, '0xeeeeeeeeeeeeeeeeeeeeeeeeeeeeeeeeeeeeeeee']

/** An exact amount of a chain's own currency, for a warning. */
export async function etherText(wei: bigint, chainId: bigint | undefined, ask: Ask) {
  const chain = await chainOf(chainId, ask)
  return chain ? amountText(wei, chain.currency) : `${wei} wei`
}

export async function formatAmount(row: Row, setting: Setting): Promise<Cell> {
  const amount = asInteger(row.datum)
  if (amount === undefined) return unformatted(row.datum, 'is not an amount')
  return amountCell(row, amount, await nativeCurrency(row, setting))
}

export async function formatTokenAmount(row: Row, setting: Setting): Promise<Cell> {
  const amount = asInteger(row.datum)
  if (amount === undefined) return unformatted(row.datum, 'is not an amount')
  const token = asAddress(paramOf(row, 'token'))
  if (!token) {
    const text = 'is in the smallest units of a token that the descriptor does not name'
    const warnings = [warning('unknown-token', row.datum.path, text)]
    return amountCell(row, amount, { currency: undefined, warnings })
  }
  const denomination = listsAddress(row, 'nativeCurrencyAddress', token)
    ? await nativeCurrency(row, setting)
    : await tokenCurrency(row, token, setting)
  return { ...amountCell(row, amount, denomination), shows: ['token'] }
}

export async function formatTokenTicker(row: Row, setting: Setting): Promise<Cell> {
  const token = asAddress(row.datum)
  if (!token) return unformatted(row.datum, 'is not an address')
  const { currency, warnings } = await tokenCurrency(row, token, setting)
  return { value: currency?.symbol ?? checksumAddress(token), warnings }
}

function amountText(amount: bigint, { symbol, decimals }: Currency): string {
  return `${formatUnits(amount, decimals)} ${symbol}`
}

function amountCell(row: Row, amount: bigint, { currency, warnings }: Denomination): Cell {
  const exact = currency ? amountText(amount, currency) : `${amount}`
  const threshold = asInteger(paramOf(row, 'threshold'))
  const isPastThreshold = threshold !== undefined && amount >= threshold
  if (!isPastThreshold && !isUnlimitedAmount(amount)) return { value: exact, warnings }

  // The descriptor chooses the threshold and its words, so they alone must not hide a real amount.
  const text = isUnlimitedAmount(amount) ? 'has in effect no limit' : `stands for ${exact}`
  const all = [...warnings, warning('unlimited-amount', row.datum.path, text)]
  if (!isPastThreshold || !currency) return { value: exact, warnings: all }
  const message = paramOf(row, 'message')
  return { value: `${message ? rawText(message) : 'Unlimited'} ${currency.symbol}`, warnings: all }
}

async function nativeCurrency(row: Row, setting: Setting): Promise<Denomination> {
  const chain = await chainOf(chainIdOf(row, setting), setting.ask)
  if (chain) return { currency: chain.currency, warnings: [] }
  const text = "is in wei, as the chain's currency is not known"
  return { currency: undefined, warnings: [warning('unknown-chain', row.datum.path, text)] }
}

async function tokenCurrency(row: Row, token: Address, setting: Setting): Promise<Denomination> {
  const { path } = row.datum
  const address = checksumAddress(token)
  // On another chain the same address may be another token, with other decimals.
  const found = isOwnChain(row, setting) ? await findToken(token, setting) : undefined
  if (!found) {
    const where = isOwnChain(row, setting) ? '' : ' on another chain'
    const text = `the token ${address}${where} is not known, so an amount is in its smallest units`
    return { currency: undefined, warnings: [warning('unknown-token', path, text)] }
  }
  const { currency, unverified } = found
  const doubtful = [doubtfulName(path, token, currency.symbol)]
  if (!isPlainSymbol(currency.symbol)) {
    return { currency: { ...currency, symbol: `of token ${address}` }, warnings: doubtful }
  }
  const chain = await chainOf(setting.container.chainId, setting.ask)
  const isNamedEther = currency.symbol.toUpperCase() === chain?.currency.symbol.toUpperCase()
  if (isNamedEther && !ETHER_STAND_INS.includes(token)) return { currency, warnings: doubtful }

  if (!unverified || !isChosenByData(row, 'token', token, setting))
    return { currency, warnings: [] }
  const text = `only the token ${address} itself says that it is ${currency.symbol}`
  return { currency, warnings: [warning('unverified-contract', path, text)] }
}

async function findToken(token: Address, { ask, container, descriptor }: Setting) {
  const { symbol, decimals, unverified } = Object(await ask('token', token))
  const answered = toCurrency(symbol, decimals)
  if (answered) return { currency: answered, unverified: Boolean(unverified) }
  // A descriptor may speak for its own contract, and for no other token.
  if (token !== container.to) return undefined
  const own = Object(dereference(descriptor.json, '$.metadata.token'))
  const stated = toCurrency(own.ticker, own.decimals)
  return stated && { currency: stated, unverified: false }
}
