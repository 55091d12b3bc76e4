import { rawText } from '../data/datum.js'
import { warning } from '../description.js'
import type { Row } from '../layout.js'
import { formatAmount, formatTokenAmount, formatTokenTicker } from './amounts.js'
import { type Cell, type Setting, unformatted } from './cell.js'
import { formatInteroperableAddress } from './interoperable-address.js'
import { formatAddressName, formatNftName } from './names.js'
import { formatNestedCall } from './nested-call.js'
import { formatChainId, formatDate, formatDuration, formatEnum, formatUnit } from './numbers.js'

/** A row's value in its field's format. One that the format does not fit is shown raw, with a warning. */
export function formatRow(row: Row, setting: Setting): Cell | Promise<Cell> {
  const { field, datum } = row
  if (field.encrypted !== undefined) {
    const text = `is encrypted, so its value is not shown: ${rawText(datum)}`
    const warnings = [warning('unformatted-value', datum.path, text)]
    return { value: field.encrypted, warnings }
  }
  switch (field.format) {
    case 'raw':
      return { value: rawText(datum) }
    case 'amount':
      return formatAmount(row, setting)
    case 'tokenAmount':
      return formatTokenAmount(row, setting)
    case 'tokenTicker':
      return formatTokenTicker(row, setting)
    case 'addressName':
      return formatAddressName(row, setting)
    case 'interoperableAddressName':
      return formatInteroperableAddress(row, setting)
    case 'nftName':
      return formatNftName(row, setting)
    case 'date':
      return formatDate(row, setting)
    case 'duration':
      return formatDuration(row)
    case 'unit':
      return formatUnit(row)
    case 'enum':
      return formatEnum(row)
    case 'chainId':
      return formatChainId(row, setting)
    case 'calldata':
      return formatNestedCall(row, setting)
    default:
      // A later minor version of the schema may add formats.
      return unformatted(datum, 'has a format that is not known')
  }
}
