import { randomBytes } from 'node:crypto'
import { defineContract } from '@ethwright/contract'
import { simpleAccount } from '@ethwright/erc4337'
import { privateKeySigner } from '@ethwright/keystore'
import { parseEther } from '@ethwright/primitives'
import { createClient, http } from '@ethwright/rpc-core'
import { startAnvil } from '@ethwright/testkit'
import { Gate } from '@ethwright/testkit/contracts/Gate'
import { PasskeyFactory, Tally } from '@ethwright/testkit/contracts/UserOperations'
import {
  deploy,
  deployEntryPoint,
  startAlto,
  startPaymaster,
  VERSIONS,
} from '@ethwright/testkit/erc4337'

export const clientOf = (service) => createClient({ transport: http(service.url) })
export const newOwner = () => privateKeySigner(randomBytes(32))
export const newAddress = () => `0x${randomBytes(20).toString('hex')}`

/** anvil with every EntryPoint, and alto in front of it. They stop with this process. */
export async function startRig(...anvilFlags) {
  const anvil = await startAnvil(...anvilFlags)
  const deployed = {}
  for (const version of VERSIONS) deployed[version] = await deployEntryPoint(anvil, version)
  const tally = defineContract({ abi: Tally.abi, address: await deploy(anvil, Tally) })
  const passkeyFactory = await deploy(anvil, PasskeyFactory, [deployed['0.8'].entryPoint.address])
  const addresses = VERSIONS.map((version) => deployed[version].entryPoint.address)
  const alto = await startAlto(anvil, addresses)
  const client = clientOf(anvil)
  let paymaster = null

  async function fund(account) {
    await anvil.rpc('anvil_setBalance', account.address, parseEther('10'))
    await anvil.rpc('evm_mine')
    return account
  }
  return {
    anvil,
    alto,
    client,
    bundler: clientOf(alto),
    deployed,
    tally,
    passkeyFactory,
    fund,
    paymaster: () => {
      paymaster ??= startPaymaster(anvil, alto)
      return paymaster.then(clientOf)
    },
    newAccount: (version = '0.8', owner = newOwner()) =>
      simpleAccount({ client, owner, ...deployed[version] }),
    newGate: async () =>
      defineContract({
        abi: Gate.abi,
        address: await deploy(anvil, Gate, [], `0x${randomBytes(32).toString('hex')}`),
      }),
    countOf: (account, id) => client.send(tally.read('counts', [account.address, id])),
    balanceOf: async (address) => BigInt(await anvil.rpc('eth_getBalance', address, 'latest')),
    async stop() {
      await (await paymaster)?.stop()
      await alto.stop()
      await anvil.stop()
    },
  }
}

let shared = null

/** The rig that a worker's files share, since alto is slow to start. */
export function sharedRig() {
  shared ??= startRig()
  return shared
}
