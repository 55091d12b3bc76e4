// Many wallets give every failure one code, such as -32603 or -32000, or none. Their words then
// say what happened. The phrases are from wallets' public bug reports.

/** What a wallet's error may mean. Each is the second half of an error code. */
export type Meaning =
  'user-rejected' | 'unauthorized' | 'unsupported' | 'unknown-chain' | 'busy' | 'disconnected'

type Phrases = readonly (readonly [Meaning, RegExp])[]

/** Words that only a wallet has, and only before it signs. They count even for a send. */
const BEFORE_SIGNING: Phrases = [
  ['user-rejected', /\buser (has )?(refused|reject\b|deny\b|cancel\b)/],
  ['user-rejected', /\byou('ve| have)? (rejected|declined|denied) th(e|is)\b/],
  // A Ledger's status. By itself, it could be a nonce in a request that the error quotes.
  ['user-rejected', /\(0x6985\)|(ledger|status|conditions? of use)[^"\n]{0,80}\b0x6985\b/],
  ['unauthorized', /has not been authorized by the user/],
]

/** Words that a node or relay may have too, or that may come after a broadcast. */
const OTHERS: Phrases = [
  ['unknown-chain', /(unrecogni[sz]ed|unknown|unsupported) (chain|network)|try adding the chain/],
  ['unknown-chain', /(chain|network).{0,40}not (been )?(added|configured|supported|recogni[sz]ed)/],
  ['busy', /already (pending|processing)|request is (already )?(pending|in progress)/],
  ['unauthorized', /(wallet|account|keyring|device) is locked|locked device|unlock (your|the)/],
  ['unauthorized', /call (connect|enable)\(\)|(call|use) '?eth_requestaccounts/],
  ['disconnected', /disconnected from (all|the \w+) chain|not connected to the requested chain/],
  ['unsupported', /does not support the requested method/],
]

/** A refusal that does not say whose. */
const REFUSED = /\b(reject(ed)?|declined|denied|cancell?ed|cancel)\b|user closed|modal closed/
const NOT_BY_A_PERSON = /context cancel|time(d )?out|expired|(access|permission) denied|\bhttp\b/

/** A refusal and no more. Further words may tell of a node's, or of a later event. */
const ONLY_REFUSED =
  /^((the )?(transaction|request) )?(was )?(reject(ed)?|declined|denied|cancell?ed|cancel)[.!]?$/

/** Requests that send nothing, and that only the person in front of the wallet would refuse. */
const PROMPTS: readonly string[] = [
  'eth_requestAccounts',
  'wallet_switchEthereumChain',
  'wallet_addEthereumChain',
  'personal_sign',
  'eth_signTypedData_v4',
]

const SENDS: readonly string[] = ['eth_sendTransaction', 'wallet_sendCalls']

/** WalletConnect's code for a person's refusal. CAIP-25 gives it to any error, so words must agree. */
const WALLETCONNECT_REJECTED = 5000

/** @limit Part of a wallet's error that is read for its meaning, in characters. */
const MAX_WORDING = 4096

interface Failure {
  readonly method: string
  readonly code: number | undefined
  readonly message: string
  readonly data: unknown
}

/** What a wallet's words mean, where its code does not say. */
export function meaningOfWords(failure: Failure): Meaning | undefined {
  const { method, code, message } = failure
  const text = wordsOf(failure)
  const isSend = SENDS.includes(method)
  const phrases = isSend ? BEFORE_SIGNING : [...BEFORE_SIGNING, ...OTHERS]
  const [meaning] = phrases.find(([, phrase]) => phrase.test(text)) ?? []
  if (meaning) return meaning
  // Of a send, "rejected" may be a node's word at a second attempt, and "cancelled" a later event.
  if (isSend && !ONLY_REFUSED.test(message.trim().toLowerCase())) return undefined
  const isPersonsChoice = PROMPTS.includes(method) || code === WALLETCONNECT_REJECTED
  if (isPersonsChoice && REFUSED.test(text) && !NOT_BY_A_PERSON.test(text)) return 'user-rejected'
  return undefined
}

/** Whether the error is of a look-up, which a wallet makes only once it has broadcast. */
export function tellsOfLookUp(failure: Failure): boolean {
  return /eth_gettransaction(receipt|byhash)/.test(wordsOf(failure))
}

/** The words of an error and of those that it wraps, in lowercase. */
function wordsOf({ message, data }: Failure): string {
  const inner = Object(data)
  return [message, data, inner.message, inner.originalError?.message, inner.cause?.message]
    .filter((part) => typeof part === 'string')
    .join('\n')
    .slice(0, MAX_WORDING)
    .toLowerCase()
}
