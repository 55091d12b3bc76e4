import { type Address, checksumAddress, escapeText } from '@ethwright/primitives/core'
import { asAddress, asInteger, rawText } from '../data/datum.js'
import { warning } from '../description.js'
import type { Row } from '../layout.js'
import {
  type Cell,
  isChosenByData,
  listsAddress,
  paramOf,
  type Setting,
  unformatted,
} from './cell.js'

/** @limit Length of a name from `lookUp`, in characters. The address is shown in place of a longer one. */
const MAX_NAME = 64

const PART_OF_ADDRESS = /0x[\da-f]{4}/i
const ENS_NAME = /\.eth\b/i

/**
 * Whether a symbol can only be read as a symbol. A token chooses its own, and could choose
 * `USDC to alice.eth`, `000 USDC`, or `USDC` in Cyrillic letters.
 */
export function isPlainSymbol(symbol: string): boolean {
  return /^(?:\$|\d{0,2})[a-z][\w.+₮-]{0,31}$/i.test(symbol) && !namesAccount(symbol)
}

function isPlainCollection(name: string): boolean {
  return name.length <= MAX_NAME && /^\w[\w '&.+-]*$/.test(name) && !namesAccount(name)
}

function namesAccount(text: string): boolean {
  return PART_OF_ADDRESS.test(text) || ENS_NAME.test(text)
}

export function doubtfulName(path: string, address: Address, name: string) {
  const quoted = JSON.stringify(name.slice(0, MAX_NAME))
  const text = `${checksumAddress(address)} goes by ${quoted}, which could pass for something else`
  return warning('doubtful-name', path, text)
}

export async function formatAddressName(row: Row, { ask }: Setting): Promise<Cell> {
  const { datum } = row
  if (datum.kind === 'sender') return { value: rawText(datum) }
  const address = asAddress(datum)
  if (!address) return unformatted(datum, 'is not an address')
  if (listsAddress(row, 'senderAddress', address)) return { value: 'Sender' }

  const sources = row.params.get('sources')?.map(rawText) ?? ['local', 'ens']
  const local = sources.includes('local') ? await ask('localName', address) : undefined
  const name = local || (sources.includes('ens') ? await ask('ensName', address) : undefined)
  if (typeof name !== 'string' || !name.trim()) return { value: checksumAddress(address) }
  // Anyone can register a name that looks like somebody else's address.
  const isDoubtful = !local && (PART_OF_ADDRESS.test(name) || /\s/.test(name))
  if (isDoubtful || name.length > MAX_NAME) {
    return { value: checksumAddress(address), warnings: [doubtfulName(datum.path, address, name)] }
  }
  return { value: escapeText(name) }
}

export async function formatNftName(row: Row, setting: Setting): Promise<Cell> {
  const { path } = row.datum
  const id = asInteger(row.datum)
  if (id === undefined) return unformatted(row.datum, 'is not the number of a token')
  const collection = asAddress(paramOf(row, 'collection'))
  const answer = collection && (await setting.ask('collection', collection))
  const { name, unverified } = typeof answer === 'string' ? { name: answer } : Object(answer)
  if (!collection || typeof name !== 'string' || !name) {
    const which = collection ? ` ${checksumAddress(collection)}` : ''
    const unknown = warning('unknown-token', path, `is a token of an unknown collection${which}`)
    return { value: `${id}`, warnings: [unknown], shows: collection ? ['collection'] : [] }
  }
  const address = checksumAddress(collection)
  if (!isPlainCollection(name)) {
    const warnings = [doubtfulName(path, collection, name)]
    return { value: `${address} #${id}`, warnings, shows: ['collection'] }
  }
  const text = `only the collection ${address} itself says that it is ${name}`
  const isOwnWord = unverified && isChosenByData(row, 'collection', collection, setting)
  const warnings = isOwnWord ? [warning('unverified-contract', path, text)] : []
  return { value: `${name} #${id}`, warnings, shows: ['collection'] }
}
