import { checksumAddress, type Hex } from '@ethwright/primitives/core'
import { asAddress, asBytes, asInteger, isHexOf } from '../data/datum.js'
import { warning } from '../description.js'
import type { Row } from '../layout.js'
import { etherText } from './amounts.js'
import { type Cell, chainIdOf, paramOf, type Setting, unformatted } from './cell.js'

/** Calldata inside an argument, described by the descriptor of the contract that it is for. */
export async function formatNestedCall(row: Row, setting: Setting): Promise<Cell> {
  const { datum, params } = row
  if (datum.kind !== 'bytes') return unformatted(datum, 'is not calldata')
  const to = asAddress(paramOf(row, 'callee'))
  const chainId = chainIdOf(row, setting)
  const value = params.has('amount') ? asInteger(paramOf(row, 'amount')) : 0n
  const selector = params.has('selector') ? asBytes(paramOf(row, 'selector')) : '0x'
  const hasSelector = selector === '0x' ? !params.has('selector') : isHexOf(4, selector)
  if (!to || chainId === undefined || value === undefined || !hasSelector) {
    return unformatted(datum, 'is a call whose contract, chain, value or function is not known')
  }

  const data = `${selector}${datum.value.slice(2)}` as Hex
  const from = asAddress(paramOf(row, 'spender'))
  const nested = await setting.describeNested({ chainId, to, from, value, data })
  if (nested) {
    const warnings = nested.warnings.map(({ code, path, message }) => ({
      code,
      path: `${datum.path} > ${path}`,
      message: `${datum.path} > ${message}`,
    }))
    return { value: nested, warnings, shows: ['callee', 'amount', 'selector'] }
  }

  const callee = checksumAddress(to)
  const warnings = []
  if (value) {
    const ether = await etherText(value, chainId, setting.ask)
    warnings.push(warning('ether-sent', datum.path, `${ether} is sent to ${callee}`))
  }
  if (data !== '0x') {
    const text = `is a call to ${callee} that no descriptor explains, and may do anything`
    warnings.push(warning('undescribed-call', datum.path, text))
  }
  const shows = warnings.length ? (['callee', 'amount'] as const) : []
  return { value: datum.value, warnings, shows, failed: true }
}
