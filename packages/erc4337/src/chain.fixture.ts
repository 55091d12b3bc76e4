import { randomBytes } from 'node:crypto'
import { abiFunction, decodeRevert } from '@ethwright/abi'
import { defineContract } from '@ethwright/contract'
import { privateKeySigner } from '@ethwright/keystore'
import { createClient, http } from '@ethwright/rpc-core'
import { startAnvil, startProxy } from '@ethwright/testkit'
import { Gate } from '@ethwright/testkit/contracts/Gate'
import { Tally } from '@ethwright/testkit/contracts/UserOperations'
import { deploy, deployEntryPoint, entryPointArtifact, transact } from '@ethwright/testkit/erc4337'
import { afterAll } from 'vitest'
import {
  packUserOperation,
  sendUserOperation,
  simpleAccount,
  userOperationFromRpc,
} from './index.js'

export const newOwner = () => privateKeySigner(randomBytes(32))
export const newAddress = () => `0x${randomBytes(20).toString('hex')}`
export const refusal = (code, message, data?) => ({ error: { code, message, data } })

export const ESTIMATE = {
  callGasLimit: '0x493e0',
  verificationGasLimit: '0x2dc6c0',
  preVerificationGas: '0xc350',
}

/**
 * anvil with the real EntryPoint 0.8, where a test does the bundling by hand. That brings about
 * what no real bundler can be told to do. The node suite has the real one.
 */
export async function startChain() {
  const anvil = await startAnvil()
  afterAll(() => anvil.stop())
  const deployed = await deployEntryPoint(anvil, '0.8')
  const { entryPoint } = deployed
  const { abi } = entryPointArtifact('0.8')
  const tally = defineContract({ abi: Tally.abi, address: await deploy(anvil, Tally) })
  const direct = createClient({ transport: http(anvil.url) })

  const bundleOf = (operations) => ({
    to: entryPoint.address,
    data: abiFunction(abi, 'handleOps').encodeCall([
      operations.map((each) => packUserOperation(each, '0.8')),
      anvil.accounts[0].address,
    ]),
  })
  const mine = (...operations) => transact(anvil, bundleOf(operations))
  const fund = (account) => anvil.rpc('anvil_setBalance', account.address, 10n ** 19n)

  /** A funded account, and a node and a bundler of its own whose answers `intercept` changes. */
  async function setUp({ onTestFinished }, { autoMine = false } = {}) {
    const [node, service] = await Promise.all([startProxy(anvil), startProxy(anvil)])
    onTestFinished(async () => void (await Promise.all([node.stop(), service.stop()])))
    const client = createClient({ transport: http(node.url), pollInterval: 10, retry: false })
    const bundler = createClient({ transport: http(service.url), retry: false })
    const owner = newOwner()
    const account = await simpleAccount({ client, owner, ...deployed })
    await fund(account)

    const offered = []
    async function take([json]) {
      const operation = userOperationFromRpc(json, '0.8')
      offered.push(operation)
      try {
        await anvil.rpc('eth_call', bundleOf([operation]), 'latest')
      } catch ({ cause }) {
        return refusal(-32500, decodeRevert(abi, cause.data).args[1])
      }
      if (autoMine) await mine(operation)
      return { result: `0x${'00'.repeat(32)}` }
    }
    const usual = {
      eth_sendUserOperation: take,
      eth_estimateUserOperationGas: () => ({ result: ESTIMATE }),
      eth_getUserOperationReceipt: () => ({ result: null }),
    }
    const answers = { ...usual }
    service.intercept(({ method, params }) => answers[method]?.(params))
    const send = (calls = [tally.write('count', [0n])], options = {}) =>
      sendUserOperation(client, account, calls, { bundler, ...options })
    const countOf = (id = 0n) => direct.send(tally.read('counts', [account.address, id]))
    return { node, service, client, bundler, owner, account, offered, answers, take, send, countOf }
  }

  async function newGate() {
    const address = await deploy(anvil, Gate, [], `0x${randomBytes(32).toString('hex')}`)
    return defineContract({ abi: Gate.abi, address })
  }
  return { anvil, abi, entryPoint, tally, bundleOf, mine, fund, setUp, newGate }
}
