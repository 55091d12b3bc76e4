import { describeValue, toAddress } from '@ethwright/primitives'
import { type Client, ethSign, personalSign } from '@ethwright/rpc-core'
import { checkOptions, invalidArgument } from './errors.js'
import { type RemoteSigner, remoteSigner } from './remote/signer.js'

/** Options of {@link nodeSigner}. */
export interface NodeSignerOptions {
  /** How messages are signed. The default is `eth_sign`, the only one that geth still has. */
  readonly method?: 'eth_sign' | 'personal_sign' | 'klay_sign' | undefined
  /** The account's password, for `personal_sign`. It is sent to the node. */
  readonly password?: string | undefined
}

const METHODS = ['eth_sign', 'personal_sign', 'klay_sign']

/**
 * A signer for an account that the node holds, or that anvil or Hardhat impersonates.
 *
 * @example
 * const [address] = await client.send(getAccounts())
 * await sendTransaction(client, nodeSigner(client, address), { to, value })
 */
export function nodeSigner(
  client: Client,
  address: string,
  options: NodeSignerOptions = {},
): RemoteSigner {
  checkOptions(options, ['method', 'password'])
  const { method = 'eth_sign', password } = options
  if (!METHODS.includes(method)) {
    const problem = `expected one of ${METHODS.join(', ')}, got ${describeValue(method)}`
    throw invalidArgument('options.method', problem)
  }
  if (password !== undefined && method !== 'personal_sign') {
    throw invalidArgument('options.password', "goes only with the method 'personal_sign'")
  }
  const account = toAddress(address)
  return remoteSigner({ client, keeper: 'node' }, account, (message) =>
    method === 'personal_sign'
      ? personalSign(account, message, password)
      : { ...ethSign(account, message), method },
  )
}
