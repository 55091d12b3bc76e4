import type { Abi } from '@ethwright/abi'
import type { Registry } from '@ethwright/erc7730'
import { checksumAddress, zeroAddress } from '@ethwright/primitives'
import { type Client, call, findRevert, getCode, isHalt } from '@ethwright/rpc-core'
import { estimateCost, type ResolvedTransaction } from '@ethwright/transaction'
import { Failure } from '../failure.js'
import { table } from '../output/print.js'
import { transactionRows } from '../output/transaction.js'
import { inTokens } from '../output/units.js'
import { transactionInWords } from './description.js'
import { describePreview } from './preview.js'

// ERC-20's `transfer`, `approve` and `transferFrom`, each of which ends with an amount. Tokens
// ignore any bytes after it.
const TOKEN_CALL = /^0x(?:(?:a9059cbb|095ea7b3).{64}|23b872dd.{128})(.{64})/

/** What a person should see before sending: the transaction, and what the chain adds to that. */
export async function reviewTransaction(
  client: Client,
  transaction: ResolvedTransaction,
  abi: Abi,
  registry: Registry,
): Promise<string[]> {
  const { to, data } = transaction
  const [code, cost, preview, words] = await Promise.all([
    client.send(getCode(to ?? zeroAddress)),
    estimateCost(client, transaction),
    describePreview(client, transaction),
    transactionInWords(registry, transaction, client),
  ])
  const isContract = code !== '0x'
  const warnings = [
    to === zeroAddress && 'nobody can spend what is sent to the zero address',
    to && data !== '0x' && !isContract && `${checksumAddress(to)} has no code to run this call`,
    cost.l1Fee > 0n && "this chain adds an L1 data fee that no field caps; the total has today's",
    preview.warning,
  ]
  const tokens = isContract && (await tokenAmount(client, transaction))
  return [
    ...table([
      ['In words', words.lines],
      ...transactionRows(transaction, abi, [['Token amount', tokens], ...preview.rows], cost),
    ]),
    ...words.warnings,
    ...warnings.flatMap((warning) => (warning ? [`warning: ${warning}`] : [])),
  ]
}

/** The amount of an ERC-20 call in the token's own unit. A call that would do nothing is refused. */
async function tokenAmount(client: Client, { from, to, value, data }: ResolvedTransaction) {
  const word = TOKEN_CALL.exec(data)?.[1]
  if (!to || !word) return undefined
  const { getTokenMetadata } = await import('@ethwright/contract')
  const [metadata, result] = await Promise.all([
    getTokenMetadata(client, to),
    // It can revert only if --gas-limit skipped the estimate, which is then what the user wants.
    client.send(call({ from, to, value, data })).catch((error) => {
      if (!findRevert(error) && !isHalt(error)) throw error
    }),
  ])
  if (result && /^0x0{64}$/.test(result)) {
    throw new Failure('The token would return false and do nothing, so nothing was signed')
  }
  // ERC-721 has two of these selectors too, with a token's id in place of the amount.
  return metadata.decimals !== undefined && inTokens(BigInt(`0x${word}`), metadata)
}
