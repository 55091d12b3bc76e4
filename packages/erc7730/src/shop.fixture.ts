import { encodeFunctionData, parseAbi } from 'viem'
import { createRegistry, describeTransaction } from './index.js'

export const SHOP = '0x5fbdb2315678afecb367f032d93f642f64180aa3'
export const USDC = '0xA0b86991c6218b36c1d19D4a2e9Eb0cE3606eB48'
export const ALICE = '0xd8dA6BF26964aF9D7eEd9e03E53415D37aA96045'
export const BOB = '0x5aAeb6053F3E94C9b9A09f33669435E7Ef1BeAed'

export const lookUp = {
  token: (address) =>
    address === USDC.toLowerCase() ? { symbol: 'USDC', decimals: 6 } : undefined,
}

/** Calldata from an independent encoder. */
export const encode = (signature, args) =>
  encodeFunctionData({ abi: parseAbi([`function ${signature}`]), args })

export const descriptorOf = (formats, { definitions, metadata, address = SHOP } = {}) => ({
  context: { contract: { deployments: [{ chainId: 1, address }] } },
  metadata: { owner: 'Shop', ...metadata },
  display: { definitions, formats },
})

/** Describes a call to the shop by a descriptor with this one format. */
export function describeCall(signature, format, args, options = {}) {
  const descriptor = descriptorOf({ [signature]: { intent: 'Act', ...format } }, options)
  const registry = createRegistry({ 'shop.json': descriptor, ...options.files })
  const transaction = {
    chainId: 1,
    to: SHOP,
    data: encode(signature, args),
    ...options.transaction,
  }
  return describeTransaction(registry, transaction, { lookUp: { ...lookUp, ...options.lookUp } })
}

export const linesOf = (description) =>
  description.fields.map(({ label, value }) => `${label}: ${value}`)

export const warningsOf = (description) =>
  description.warnings.map(({ code, path }) => `${code} ${path}`)
