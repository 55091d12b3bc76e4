import { checkLength } from './length.js'
import { checkRequest, type PaymentRequestInput } from './request.js'
import { writeValue, writeWei } from './value-text.js'

/**
 * The ERC-681 link for a request, in ASCII, with checksummed addresses.
 *
 * @example
 * formatPaymentUri({ target: 'alice.eth', chainId: 1, value: parseEther('2.014') })
 * // 'ethereum:alice.eth@1?value=2.014e18'
 */
export function formatPaymentUri(request: PaymentRequestInput): string {
  const { target, chainId, functionName, parameters, value, gasLimit, gasPrice, ...texts } =
    checkRequest(request)
  const pairs = parameters.map(
    ({ type, value }) => `${encode(type)}=${encode(writeValue(type, value))}`,
  )
  if (value !== undefined) pairs.push(`value=${writeWei(value)}`)
  if (gasLimit !== undefined) pairs.push(`gasLimit=${gasLimit}`)
  if (gasPrice !== undefined) pairs.push(`gasPrice=${gasPrice}`)
  for (const [key, text] of Object.entries(texts)) pairs.push(`${key}=${encode(text)}`)

  // A reader takes one "pay-" off, so a name that starts with it needs another.
  let link = `ethereum:${/^pay-/i.test(target) ? 'pay-' : ''}${encode(writeValue('address', target))}`
  if (chainId) link += `@${chainId}`
  if (functionName) link += `/${functionName}`
  if (pairs.length) link += `?${pairs.join('&')}`
  return checkLength(link)
}

function encode(text: string): string {
  // The marks that encodeURIComponent leaves would end an HTML attribute or a Markdown link.
  return encodeURIComponent(text)
    .replace(/[!'()*]/g, (mark) => `%${mark.charCodeAt(0).toString(16).toUpperCase()}`)
    .replaceAll('%2C', ',')
}
