import { createClient, http } from '@ethwright/rpc-core'
import { type Account, startAnvil } from '@ethwright/testkit'
import { AccountFactory, OwnedAccount } from '@ethwright/testkit/contracts/VerifyAccounts'
import {
  type Address,
  encodeDeployData,
  encodeFunctionData,
  type Hex,
  hashMessage,
  pad,
  toHex,
} from 'viem'
import { sign } from 'viem/accounts'
import { afterAll } from 'vitest'
import { deployRaw } from '../safe.fixture.js'

export const message = 'hello'
export const hash = hashMessage(message)

export const signBy = ({ privateKey }: Account) => sign({ hash, privateKey, to: 'hex' })

/** An anvil that stops with the test file, a client for it, and ways to put accounts on it. */
export async function startChain(...flags: string[]) {
  const anvil = await startAnvil(...flags)
  afterAll(() => anvil.stop())
  let salts = 0
  return {
    anvil,
    client: createClient({ transport: http(anvil.url) }),
    deployOwned: (owner: Address) =>
      deployRaw(anvil, encodeDeployData({ ...OwnedAccount, args: [owner] })),
    /** An account that a factory would deploy for `owner`. */
    async planOwned(owner: Address) {
      const factory = await deployRaw(anvil, AccountFactory.bytecode)
      const args = [owner, pad(toHex(salts++))] as const
      const factoryData = encodeFunctionData({ ...AccountFactory, functionName: 'create', args })
      const word = (await anvil.rpc('eth_call', { to: factory, data: factoryData })) as Hex
      return { address: `0x${word.slice(26)}`, factory, factoryData }
    },
  }
}

export const setOwner = (owner: Address) =>
  encodeFunctionData({ ...OwnedAccount, functionName: 'setOwner', args: [owner] })
