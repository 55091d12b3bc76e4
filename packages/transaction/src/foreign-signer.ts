/**
 * What to tell someone who passed a signer of viem or ethers as it is, or `undefined` for any other
 * value. Their methods have the names of ours, but take other arguments.
 */
export function adapterAdvice(signer: unknown): string | undefined {
  const { type, source, uid, transport, getAddress, populateTransaction } = Object(signer)
  if (typeof getAddress === 'function' && typeof populateTransaction === 'function') {
    return 'is an ethers signer; pass await fromEthersSigner(signer), from @ethwright/interop/ethers'
  }
  const wrap = 'from @ethwright/interop/viem'
  if (type === 'local' && source) return `is a viem account; pass fromViemAccount(account), ${wrap}`
  if (uid && transport) return `is a viem client; pass fromViemAccount(client.account), ${wrap}`
  if (type === 'json-rpc') {
    return 'is a viem account that a wallet holds, so fromViemAccount cannot take it; pass await walletSigner(provider), from @ethwright/wallet'
  }
  return undefined
}
