import { escapeText, formatUnits } from '@ethwright/primitives/core'
import { asInteger, rawText } from '../data/datum.js'
import { entryFor } from '../data/table.js'
import { warning } from '../description.js'
import type { Row } from '../layout.js'
import { type Cell, paramOf, type Setting, unformatted } from './cell.js'
import { chainOf } from './chains.js'

// The last second of the year 9999, where RFC 3339 ends.
const LAST_DATE = 253_402_300_799n

// One for each power of 1000, from 10^-18 to 10^18.
const SI_PREFIXES = ['a', 'f', 'p', 'n', 'µ', 'm', '', 'k', 'M', 'G', 'T', 'P', 'E']
const NO_PREFIX = 6

export async function formatDate(row: Row, { ask }: Setting): Promise<Cell> {
  const { datum } = row
  let seconds = asInteger(datum)
  const param = paramOf(row, 'encoding')
  const encoding = param && rawText(param)
  if (seconds === undefined || seconds < 0n) return unformatted(datum, 'is not a date')
  if (encoding === 'blockheight') {
    const time = await ask('blockTime', seconds)
    const isTime = (typeof time === 'bigint' || Number.isSafeInteger(time)) && Number(time) >= 0
    if (!isTime) return unformatted(datum, 'is a block whose time is not known')
    seconds = BigInt(time as bigint | number)
  } else if (encoding !== 'timestamp') {
    return unformatted(datum, 'is a date in an unknown encoding')
  }
  if (seconds > LAST_DATE) {
    const message = paramOf(row, 'message')
    if (message) return { value: rawText(message) }
    return unformatted(datum, 'is a time that will never come')
  }
  const iso = new Date(Number(seconds) * 1000).toISOString()
  return { value: `${iso.slice(0, 10)} ${iso.slice(11, 19)}Z` }
}

export function formatDuration({ datum }: Row): Cell {
  const seconds = asInteger(datum)
  if (seconds === undefined || seconds < 0n) return unformatted(datum, 'is not a duration')
  const parts = [seconds / 3600n, (seconds / 60n) % 60n, seconds % 60n]
  return { value: parts.map((part) => `${part}`.padStart(2, '0')).join(':') }
}

export function formatUnit(row: Row): Cell {
  const value = asInteger(row.datum)
  const base = paramOf(row, 'base')
  const decimals = row.params.has('decimals') ? Number(asInteger(paramOf(row, 'decimals'))) : 0
  // Room is left for the digits that a prefix moves.
  if (value === undefined || !base || !(decimals >= 0 && decimals <= 200)) {
    return unformatted(row.datum, 'is not a number in a known unit')
  }
  const prefix = paramOf(row, 'prefix')
  const power = prefix?.kind === 'bool' && prefix.value ? powerOfThousand(value, decimals) : 0
  // Only the point moves, so no digit is lost.
  const places = decimals + power * 3
  const number = places < 0 ? value * 10n ** BigInt(-places) : formatUnits(value, places)
  return { value: `${number}${SI_PREFIXES[NO_PREFIX + power]}${rawText(base)}` }
}

/** The power of 1000 that leaves one to three digits before the point. */
function powerOfThousand(value: bigint, decimals: number): number {
  if (value === 0n) return 0
  const exponent = `${value < 0n ? -value : value}`.length - 1 - decimals
  return Math.max(-NO_PREFIX, Math.min(NO_PREFIX, Math.floor(exponent / 3)))
}

export function formatEnum({ datum, field }: Row): Cell {
  const words = field.words && entryFor(field.words, datum)
  if (typeof words !== 'string') {
    return unformatted(datum, 'is not a value that the descriptor knows')
  }
  return { value: escapeText(words) }
}

export async function formatChainId({ datum }: Row, { ask }: Setting): Promise<Cell> {
  const chainId = asInteger(datum)
  if (chainId === undefined) return unformatted(datum, 'is not a chain id')
  const chain = await chainOf(chainId, ask)
  if (chain) return { value: chain.name }
  const unknown = warning('unknown-chain', datum.path, 'is the id of a chain that is not known')
  return { value: `${chainId}`, warnings: [unknown] }
}
