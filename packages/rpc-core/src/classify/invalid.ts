// The refusals of bytes that a node will never take, however long one waits.
const INVALID = [
  // Size
  /oversized data|(transaction|\btx|input data) (is )?too (large|big)|(transaction|tx) size exceed/,
  /init.?code.?size|too many factory dependencies/,
  // Encoding and range
  /\brlp: |invalid rlp|typed transaction too short|empty transaction data/,
  /failed to (decode|serialize) (signed )?transaction|negative value|nonce has max value/,
  /higher than 2\^|(uint64|int256|bigint|transaction cost) ?overflow|too large for uint256/,
  // Signature and sender
  /invalid (sender|(transaction |tx )?signature|transaction v, r, s)|signature value exceeds/,
  /failed to (recover|resolve) sender|sender (is )?(not an eoa|contract)/,
  // Chain
  /(invalid|wrong) (tx )?chain ?id|chain ?id (is required|not supported|mismatch|does not match)/,
  /only replay-protected|eip-155 protected|should not have (a chain id|access list)/,
  // Type
  /(transaction|tx) type (\w+ )?(is )?not supported|(unsupported|invalid) (transaction|tx) type/,
  /not supported for blocks before/,
  // A tip above the fee cap
  /(priority fee per gas|\btip) (higher than|exceeds) (max fee|fee cap)|invalid max priority fee/,
  // Blobs
  /blob transaction (missing|of type|is a|has too|exceeds|must|without)|blobless|too many blobs/,
  /blob (limit exceeded|gas too high|hash version)|invalid blob|kzg verification/,
  /(missing|unexpected|unsupported|wrong) [\w -]{0,12}sidecar|sidecar (not found|conversion|unsupported|data)/,
  /invalid number of \d+ (blob|proofs)|mismatches transaction one/,
  // Authorizations
  /empty auth list|authorization (list|tuple)|eip-7702 transaction cannot/,
  // Addresses that the operator bars
  /(sender|recipient|address)\b.{0,50}(banned|black ?list|not [io]n the (white|allow) ?list)/,
  /forbidden sender|sender account not authorized/,
  // The general verdicts of Nethermind, Besu and ZKsync, which may go on to give a reason
  /^transaction invalid(,|$)|^invalid(, |$)|plugin has marked the transaction/m,
  /failed (to validate the transaction|(pre-)?paymaster|block\.timestamp assertion)/,
]

// A gateway that turns down its caller uses the same words and codes, as in "invalid signature".
const OF_CALLER = /\bip\b|api.?key|project id|\bjwt\b|\btoken\b|unauthorized|authenticat|flashbots/

const TAKES_TRANSACTION = /^eth_(send|estimateGas|fillTransaction)/

/** What an error says and answers, with `text` in lowercase. */
interface Refusal {
  readonly text: string
  readonly code: unknown
  readonly method: string | undefined
  readonly isServerTrouble: boolean
}

/** Whether an error that names no passing cause says that the transaction itself is at fault. */
export function isInvalidTransaction({ text, code, method, isServerTrouble }: Refusal): boolean {
  if (method && !TAKES_TRANSACTION.test(method)) return false
  // EIP-1193 and EIP-5792 give these codes to a wallet's own state, such as being on another chain.
  const isWalletCode = typeof code === 'number' && code >= 4000 && code < 6000
  if (isWalletCode || OF_CALLER.test(text)) return false
  if (INVALID.some((phrase) => phrase.test(text))) return true
  // "Invalid params", where the bytes are the only parameter.
  return code === -32602 && method === 'eth_sendRawTransaction' && !isServerTrouble
}
