import { type Address, EthwrightError } from '@ethwright/primitives'

export function checkFrom(from: Address | undefined, signer: Address): void {
  if (!from || from === signer.toLowerCase()) return
  const message = `The transaction is from ${from}, but the signer is ${signer}`
  throw new EthwrightError('transaction.wrong-signer', message, { from, signer })
}
