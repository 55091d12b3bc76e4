// A thousand trillion tokens of 18 decimals. Comparing with a type's largest value would let a
// site avoid the warning by asking for one less.
const UNLIMITED = 1_000_000_000_000_000_000_000_000_000_000_000n
// Tokens that keep balances in a uint96, such as UNI and COMP, take this to mean no limit.
const MAX_UINT96 = 0xffffffff_ffffffff_ffffffffn

/** Whether an amount of a token, in its smallest units, sets no limit in effect. */
export function isUnlimitedAmount(amount: bigint): boolean {
  return amount >= UNLIMITED || amount === MAX_UINT96
}
