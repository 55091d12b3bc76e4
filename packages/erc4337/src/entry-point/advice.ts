const RAISE_VERIFICATION = 'Validation needs more gas; raise verificationGasLimit'
const PAYMASTER_GAS = 'The paymaster needs more gas than its service said; tell its operator'
const OUT_OF_TIME = "The account's signature has expired or is not valid yet; sign it again"
const PAYMASTER_OUT_OF_TIME =
  "The paymaster's approval has expired or is not valid yet; get a new one"

/** What each of the EntryPoints' codes asks of the sender. */
const ADVICE: Readonly<Record<string, string>> = {
  AA10: 'The account is deployed, or being deployed, by another operation; once that is mined, speedUp() signs this one without its deployment',
  AA13: "The factory failed or ran out of gas; check its address, and that it is this EntryPoint's",
  AA14: "The factory makes an account at another address; check the account's owner and salt",
  AA15: 'The factory deployed nothing; check its address',
  AA20: 'The account has no code on this chain; give it its deployment',
  AA21: 'The account cannot pay the most that the operation may cost; send it ether, or use a paymaster',
  AA22: OUT_OF_TIME,
  AA23: "The account reverted while validating; check that it is this EntryPoint's, and the form of its signature",
  AA24: "The account did not accept the signature; check its owner, and the EntryPoint's version",
  AA25: 'The nonce is used, taken by a pending operation, or too far ahead; wait for the operation that has it',
  AA26: RAISE_VERIFICATION,
  AA27: OUT_OF_TIME,
  AA30: 'The paymaster is not on this chain; check the URL of its service',
  AA31: "The paymaster's deposit at the EntryPoint is too low; tell its operator, or send without it",
  AA32: PAYMASTER_OUT_OF_TIME,
  AA33: 'The paymaster reverted while validating; check its policy, or the balance and allowance of its token',
  AA34: "The paymaster did not accept its service's signature; check that the service is for this chain",
  AA36: PAYMASTER_GAS,
  AA37: PAYMASTER_OUT_OF_TIME,
  AA40: RAISE_VERIFICATION,
  AA41: RAISE_VERIFICATION,
  AA50: 'The paymaster reverted after the calls; check the balance and allowance of its token',
  AA51: 'The gas limits do not cover the cost; raise verificationGasLimit',
  AA93: "The paymaster's data is malformed; tell its operator",
  AA94: 'A gas limit or fee is 2^120 or more; check its unit',
  AA95: 'The bundle ran out of gas; lower callGasLimit, or try another bundler',
  AA98: 'The paymaster is the zero address; leave it out',
  AA99: 'The deployment is shorter than an address; check the factory',
}

/** The EntryPoint's code in a bundler's words, such as `AA21`. */
export function entryPointCodeIn(words: string): string | undefined {
  return /\bAA\d\d\b/.exec(words)?.[0]
}

export function adviceFor(entryPointCode: string): string {
  return ADVICE[entryPointCode] ?? 'The EntryPoint refused the bundle; try another bundler'
}
