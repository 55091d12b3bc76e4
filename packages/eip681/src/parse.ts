import { describeValue } from '@ethwright/primitives'
import { invalidKey, invalidValue, malformed } from './errors.js'
import { checkLength } from './length.js'
import { toParameterType } from './parameter-type.js'
import { checkRequest, type PaymentParameter, type PaymentRequest } from './request.js'
import { readNumber, readValue } from './value-text.js'

const PARTS = /^ethereum:(?:pay-)?([^@/?]*)(?:@([^/?]*))?(?:\/([^?]*))?(?:\?(.*))?$/is

/**
 * What an ERC-681 link asks for. Names stay unresolved. Anything that cannot be read exactly is an
 * error, never left out.
 *
 * @example
 * parsePaymentUri('ethereum:alice.eth@1?value=2.014e18')
 * // { target: 'alice.eth', chainId: 1, value: 2_014_000_000_000_000_000n, parameters: [] }
 */
export function parsePaymentUri(uri: string): PaymentRequest {
  if (typeof uri !== 'string') throw malformed(`must be a string, got ${describeValue(uri)}`)
  const link = unwrap(checkLength(uri).trim())
  // A reader that follows RFC 3986 would stop at "#", and so see another payment.
  if (/[\p{Cc}#]/u.test(link)) {
    throw malformed('holds a "#", line break or control character that is not percent-encoded')
  }
  const parts = PARTS.exec(link)
  if (!parts) throw malformed('must start with "ethereum:"')
  const [, target = '', chain, functionName, query = ''] = parts
  if (chain !== undefined && !/^\d{1,20}$/.test(chain)) {
    throw invalidValue('chainId', 'a decimal chain id', chain)
  }
  return checkRequest({
    target: decode(target),
    chainId: chain === undefined ? undefined : BigInt(chain),
    functionName: functionName ? decode(functionName) : undefined,
    ...readQuery(query),
  })
}

/** Undoes the encoding of a link whose delimiters were all percent-encoded, as inside another URL. */
function unwrap(link: string): string {
  return !/[@/?]/.test(link) && /%(3a|40|2f|3f)/i.test(link) ? decode(link) : link
}

function readQuery(query: string) {
  const fields: { value?: bigint; gasLimit?: bigint; gasPrice?: bigint } = {}
  const parameters: PaymentParameter[] = []
  for (const pair of query.split('&')) {
    if (!pair) continue
    const equals = pair.indexOf('=')
    if (equals < 0) throw malformed(`has ${describeValue(pair)} where key=value is expected`)
    const key = decode(pair.slice(0, equals))
    const text = decode(pair.slice(equals + 1))
    const field = key === 'gas' ? 'gasLimit' : key
    if (field === 'value' || field === 'gasLimit' || field === 'gasPrice') {
      const amount = readNumber(text, field)
      // Wallets differ on whether the first or the last one counts.
      if ((fields[field] ?? amount) !== amount) throw invalidKey(field, 'is given two values')
      fields[field] = amount
    } else {
      const path = `parameters[${parameters.length}]`
      const type = toParameterType(key, path)
      parameters.push({ type, value: readValue(type, text, path) as PaymentParameter['value'] })
    }
  }
  return { ...fields, parameters }
}

function decode(text: string): string {
  try {
    return decodeURIComponent(text)
  } catch {
    throw malformed(`has percent-encoding that is not UTF-8, in ${describeValue(text)}`)
  }
}
