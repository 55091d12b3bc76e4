// The methods of viem's and ethers' signers have the names of ours, but take other arguments. A
// program may build on such a signer and replace its methods, so its marks alone refuse nothing.

const FROM_VIEM = 'from @ethwright/interop/viem'

/** What to tell someone whose signer has the marks of viem's or ethers', and has failed. */
export function adviceAfterFailure(signer: unknown): string | undefined {
  const { type, source, uid, transport, getAddress, populateTransaction } = Object(signer)
  if (getAddress && populateTransaction) {
    return 'is an ethers signer; pass await fromEthersSigner(signer), from @ethwright/interop/ethers'
  }
  if (type === 'local' && source) {
    return `is a viem account; pass fromViemAccount(account), ${FROM_VIEM}`
  }
  if (uid && transport)
    return `is a viem client; pass fromViemAccount(client.account), ${FROM_VIEM}`
  if (type === 'json-rpc') {
    return 'is a viem account that a wallet holds, so fromViemAccount cannot take it; pass await walletSigner(provider), from @ethwright/wallet'
  }
  return undefined
}

/** The same advice in advance, for a signer that is plainly as its library made it. */
export function adapterAdvice(signer: unknown): string | undefined {
  const advice = adviceAfterFailure(signer)
  return advice && isUntouched(Object(signer)) ? advice : undefined
}

function isUntouched(signer: Record<string, unknown>): boolean {
  const { address, getAddress, signMessage, signTransaction, sendTransaction } = signer
  // ethers' classes define the two together.
  if (getAddress) return definerOf(signer, 'signTransaction') === definerOf(signer, 'getAddress')
  // A viem client has no address, and an account that a wallet holds has no methods.
  if (!address || !(signMessage || signTransaction || sendTransaction)) return true
  // A local account's methods are plain properties. Only their parameters show whose they are.
  return unpacks(signTransaction, 'serializer') && unpacks(signMessage, 'message')
}

function definerOf(object: object | null, name: string): object | null {
  if (!object || Object.hasOwn(object, name)) return object
  return definerOf(Object.getPrototypeOf(object), name)
}

/** Whether a function destructures this property in its list of parameters. */
function unpacks(method: unknown, property: string): boolean {
  const [parameters = ''] = `${method}`.split(')')
  return parameters.split('{')[1]?.includes(property) ?? false
}
