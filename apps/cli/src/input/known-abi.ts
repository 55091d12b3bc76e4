import { type Abi, signatureOf } from '@ethwright/abi'
import { erc20Abi, erc721Abi, erc1155Abi, erc2612Abi, erc4626Abi } from '@ethwright/contract'

type Item = Abi[number]

/** `abi`, and after it the items of the common standards that it lacks. It is only for decoding. */
export function withKnownItems(abi: Abi): Abi {
  const standards: Abi = [erc20Abi, erc721Abi, erc1155Abi, erc2612Abi, erc4626Abi].flat()
  const seen = new Set(abi.map(layoutOf))
  const added = standards.filter((item) => {
    const layout = layoutOf(item)
    return layout !== undefined && !seen.has(layout) && seen.add(layout)
  })
  // An anonymous event is assumed only while it is the only event.
  const hasAnonymous = abi.some((item) => item.type === 'event' && item.anonymous)
  return [...abi, ...added.filter(({ type }) => type !== 'event' || !hasAnonymous).map(neutral)]
}

/** What tells an item's data from that of any other. */
function layoutOf(item: Item): string | undefined {
  if (item.type === 'function' || item.type === 'error') return `${item.type} ${signatureOf(item)}`
  if (item.type !== 'event') return undefined
  return `event ${signatureOf(item)} ${item.inputs.filter(({ indexed }) => indexed).length}`
}

/** ERC-20 and ERC-721 share two functions, so their calldata does not say what the number is. */
function neutral(item: Item): Item {
  if (item.type !== 'function' || !['approve', 'transferFrom'].includes(item.name)) return item
  const inputs = item.inputs.map((input) =>
    input.type === 'uint256' ? { ...input, name: 'valueOrTokenId' } : input,
  )
  return { ...item, inputs }
}
