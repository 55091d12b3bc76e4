import { EthwrightError } from '@ethwright/primitives'

export function destroyed(what: 'signer' | 'wallet' | 'keystore') {
  const message = `The ${what} was destroyed; make a new one to use its key again`
  return new EthwrightError('keystore.destroyed', message, {})
}
