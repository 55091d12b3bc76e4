import { EthwrightError, escapeText, throwIfAborted } from '@ethwright/primitives'

/** The browser's `navigator.credentials`, or what stands in for it, as in React Native. */
export interface Credentials {
  create(options: object): Promise<unknown>
  get(options: object): Promise<unknown>
}

export function passkeyFailed(problem: string, cause?: unknown) {
  return new EthwrightError('erc4337.passkey-failed', `The passkey failed: ${problem}`, {}, cause)
}

/** Shows a prompt, and gives the credential that the user made or chose. */
export async function prompt(
  credentials: Credentials | undefined,
  method: 'create' | 'get',
  publicKey: PublicKeyCredentialCreationOptions | PublicKeyCredentialRequestOptions,
  signal: AbortSignal | undefined,
): Promise<PublicKeyCredential> {
  throwIfAborted(signal)
  const container: Credentials | undefined = credentials ?? globalThis.navigator?.credentials
  if (!container) {
    const message = 'Passkeys need a browser, and a page from HTTPS or localhost'
    throw new EthwrightError('erc4337.passkey-unavailable', message, {})
  }
  let credential: unknown
  try {
    credential = await container[method]({ publicKey, ...(signal && { signal }) })
  } catch (cause) {
    throwIfAborted(signal)
    const { name, message } = Object(cause)
    throw name === 'NotAllowedError'
      ? declined(cause)
      : passkeyFailed(escapeText(`${message}`), cause)
  }
  if (!credential) throw declined()
  return credential as PublicKeyCredential
}

function declined(cause?: unknown) {
  const message = "The passkey's prompt was dismissed or timed out"
  return new EthwrightError('erc4337.passkey-declined', message, {}, cause)
}
