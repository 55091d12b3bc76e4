import { createRegistry, type Description } from '@ethwright/erc7730'
import { standardDescriptors } from '@ethwright/erc7730/descriptors'
import { createLookUp } from '@ethwright/erc7730/look-up'
import type { DescriptionOptions } from '@ethwright/wallet'
import { element } from '../dom.js'
import type { Market } from '../market.js'

/** The wallet knows the demo's token and shop, as a real one has a token list and contacts. */
export function descriptionOptions({ chain, client, shop, token }: Market): DescriptionOptions {
  const deployments = [{ chainId: chain.id, address: token.address }]
  const registry = createRegistry({
    ...standardDescriptors,
    'token.json': { includes: 'ethwright/erc20.json', context: { contract: { deployments } } },
    'permit.json': { includes: 'ethwright/erc2612.json', context: { eip712: { deployments } } },
  })
  const localName = (address: string) => (address === shop ? 'Shop' : undefined)
  return { registry, lookUp: { ...createLookUp(client), localName } }
}

export function showDescription(description: Description): Node {
  const { intent, interpolatedIntent, owner, fields } = description
  const rows = fields.map(({ label, value }) =>
    element('div', '', [
      element('dt', '', label),
      typeof value === 'string'
        ? element('dd', value.startsWith('0x') ? 'mono' : '', value)
        : element('dd', '', [showDescription(value)]),
    ]),
  )
  return element('section', 'words', [
    element('p', 'sentence', interpolatedIntent ?? intent),
    ...(owner ? [element('p', 'owner', `With ${owner}`)] : []),
    element('dl', '', rows),
  ])
}
