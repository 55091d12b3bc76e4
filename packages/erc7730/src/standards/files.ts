import type { DescriptorFiles } from '../registry.js'
import { erc721, erc1155 } from './nfts.js'
import { permit2Calls, permit2Messages } from './permit2.js'
import { erc20, erc2612, erc4626 } from './tokens.js'

/**
 * Descriptors for ERC-20, ERC-721, ERC-1155, ERC-2612, ERC-4626 and Permit2. One for a standard
 * applies to a contract only if `lookUp.standards` says that it implements that standard, or if a
 * descriptor of yours includes it and lists the contract.
 *
 * @example
 * const registry = createRegistry({ ...standardDescriptors, ...yours })
 */
export const standardDescriptors: DescriptorFiles = {
  'ethwright/erc20.json': /* @__PURE__ */ erc20(),
  'ethwright/erc721.json': /* @__PURE__ */ erc721(),
  'ethwright/erc1155.json': /* @__PURE__ */ erc1155(),
  'ethwright/erc2612.json': /* @__PURE__ */ erc2612(),
  'ethwright/erc4626.json': /* @__PURE__ */ erc4626(),
  'ethwright/permit2-calls.json': /* @__PURE__ */ permit2Calls(),
  'ethwright/permit2-messages.json': /* @__PURE__ */ permit2Messages(),
}
