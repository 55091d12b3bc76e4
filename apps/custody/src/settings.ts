import { parseGwei, toAddress } from '@ethwright/primitives'

export type Settings = ReturnType<typeof readSettings>

/** What the service takes from its environment. The README explains each variable. */
export function readSettings() {
  const { TOKENS, CONFIRMATIONS, REORG_DEPTH, POLL_INTERVAL } = process.env
  return {
    url: required('ETH_RPC_URL'),
    privateKey: required('PRIVATE_KEY'),
    fromBlock: BigInt(required('FROM_BLOCK')),
    maxFeePerGas: parseGwei(required('MAX_FEE_GWEI')),
    tokens: TOKENS ? TOKENS.split(',').map((token) => toAddress(token.trim(), 'TOKENS')) : [],
    confirmations: CONFIRMATIONS ? Number(CONFIRMATIONS) : ('finalized' as const),
    reorgDepth: REORG_DEPTH ? Number(REORG_DEPTH) : undefined,
    pollInterval: Number(POLL_INTERVAL || 1000),
  }
}

function required(name: string): string {
  const value = process.env[name]
  if (!value) throw new Error(`Set ${name}`)
  return value
}
