import type { AbiParameter } from 'abitype'
import { normalizeItem } from '../normalize.js'
import { checkUsable } from '../signature.js'
import type { AbiItem } from '../types/items.js'

/**
 * An item as the human-readable signature that `parseAbi` reads.
 *
 * @example
 * formatAbiItem(item) // 'function balanceOf(address owner) view returns (uint256)'
 */
export function formatAbiItem(abiItem: AbiItem): string {
  checkUsable(abiItem)
  // Checking it first means that no name can pass for other syntax.
  const item = normalizeItem(abiItem, 'item')
  const words = [
    `${item.type}${'name' in item ? ` ${item.name}` : ''}${formatList('inputs' in item ? item.inputs : [])}`,
  ]
  if (item.type === 'fallback' || item.type === 'receive') words.push('external')
  if (item.type === 'event' && item.anonymous) words.push('anonymous')
  if ('stateMutability' in item && item.stateMutability !== 'nonpayable') {
    words.push(item.stateMutability)
  }
  if (item.type === 'function' && item.outputs.length) {
    words.push('returns', formatList(item.outputs))
  }
  return words.join(' ')
}

function formatList(parameters: readonly AbiParameter[]): string {
  return `(${parameters.map(formatParameter).join(', ')})`
}

function formatParameter(parameter: AbiParameter & { indexed?: boolean }): string {
  const { type, indexed, name } = parameter
  const spelt =
    'components' in parameter ? formatList(parameter.components) + type.slice('tuple'.length) : type
  return `${spelt}${indexed ? ' indexed' : ''}${name ? ` ${name}` : ''}`
}
