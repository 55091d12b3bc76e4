import { icapToAddress, isAddressOn } from '@ethwright/primitives'
import { invalidValue } from '../errors.js'
import { mapItems } from '../parameter-type.js'
import type { PaymentParameter, PaymentValue } from '../request.js'

// Without "0x", or with the "0X" of a QR code that is all in capitals.
const HEX_ADDRESS = /^(?:0x)?([\da-f]{40})$/i
const ICAP = /^XE\d\d[\dA-Z]+$/i

/** An account in the spelling that a request takes. What is not recognised is left for its check. */
export function readAccount(text: string, chainId: number | undefined, path: string): string {
  if (ICAP.test(text)) {
    try {
      return icapToAddress(text, path)
    } catch (cause) {
      throw invalidValue(path, 'an ICAP address that is direct or basic', text, cause)
    }
  }
  const address = text.replace(HEX_ADDRESS, '0x$1')
  // A link for Rootstock may have that chain's checksum.
  return chainId && isAddressOn(address, chainId) ? address.toLowerCase() : address
}

export function readAccountsIn(
  parameters: readonly PaymentParameter[],
  chainId: number | undefined,
): PaymentParameter[] {
  const read = (type: string, item: unknown, path: string) =>
    type === 'address' ? readAccount(item as string, chainId, path) : item
  return parameters.map(({ type, value }, i) => ({
    type,
    value: mapItems(type, value, `parameters[${i}]`, read) as PaymentValue,
  }))
}
