import { defineContract } from '@ethwright/contract'
import { isError } from '@ethwright/primitives'
import { createClient, http } from '@ethwright/rpc-core'
import { rejectionOf, seed, startAnvil, thrownBy } from '@ethwright/testkit'
import {
  deployEntryPoint,
  entryPointArtifact,
  transact,
  VERSIONS,
} from '@ethwright/testkit/erc4337'
import fc from 'fast-check'
import {
  entryPoint06Address,
  entryPoint07Address,
  entryPoint08Address,
  entryPoint09Address,
  formatUserOperationRequest,
  getUserOperationHash,
} from 'viem/account-abstraction'
import { afterAll, describe, expect, it } from 'vitest'
import { newAddress, newOwner } from '../chain.fixture.js'
import {
  entryPoints,
  maximumUserOperationFee,
  packUserOperation,
  simpleAccount,
  userOperationFromRpc,
  userOperationHash,
  userOperationToRpc,
} from '../index.js'
import { operations } from './operations.fixture.js'

const anvil = await startAnvil()
afterAll(() => anvil.stop())
const client = createClient({ transport: http(anvil.url) })
const chainId = 31337
const contracts = {}
const deployed = {}
for (const version of VERSIONS) {
  deployed[version] = await deployEntryPoint(anvil, version)
  const { address } = deployed[version].entryPoint
  contracts[version] = defineContract({ abi: entryPointArtifact(version).abi, address })
}

const hashOf = (operation, version, more = {}) =>
  userOperationHash(operation, { chainId, entryPoint: entryPoints[version], ...more })
const chainHashOf = (operation, version) =>
  client.send(contracts[version].read('getUserOpHash', [packUserOperation(operation, version)]))
const samples = (version, numRuns = 25) => fc.sample(operations(version), { seed, numRuns })

function toViem(operation, version) {
  if (version !== '0.6') return operation
  const {
    factory = '0x',
    factoryData = '0x',
    paymaster = '0x',
    paymasterData = '0x',
    ...rest
  } = operation
  return {
    ...rest,
    initCode: factory + factoryData.slice(2),
    paymasterAndData: paymaster + paymasterData.slice(2),
  }
}

const VIEM_ADDRESSES = {
  '0.6': entryPoint06Address,
  '0.7': entryPoint07Address,
  '0.8': entryPoint08Address,
  '0.9': entryPoint09Address,
}

const viemHashOf = (operation, version) =>
  getUserOperationHash({
    userOperation: toViem(operation, version),
    chainId,
    entryPointAddress: VIEM_ADDRESSES[version],
    entryPointVersion: version,
  })

describe.each(VERSIONS)('for EntryPoint %s', (version) => {
  it("gives the hash that the contract's getUserOpHash and viem give", async () => {
    const all = samples(version)
    const ours = all.map((each) => hashOf(each, version))
    expect(ours).toEqual(await Promise.all(all.map((each) => chainHashOf(each, version))))
    expect(ours).toEqual(all.map((each) => viemHashOf(each, version)))
  })

  it('writes the JSON that viem writes, and reads it back', () => {
    for (const operation of samples(version, 100)) {
      const json = userOperationToRpc(operation, version)
      expect(json).toEqual(formatUserOperationRequest(toViem(operation, version)))
      expect(userOperationFromRpc(JSON.parse(JSON.stringify(json)), version)).toEqual(operation)
    }
  })

  it('gives the very deposit that the contract wants of an account and of a paymaster', async () => {
    const entryPoint = contracts[version]
    const account = await simpleAccount({ client, owner: newOwner(), ...deployed[version] })
    const own = {
      sender: account.address,
      nonce: 0n,
      callData: '0x',
      ...account.deployment,
      callGasLimit: 11n,
      verificationGasLimit: 1_000_003n,
      preVerificationGas: 50_021n,
      maxFeePerGas: 7n,
      maxPriorityFeePerGas: 1n,
      signature: account.stubSignature,
    }
    const limits = { paymasterVerificationGasLimit: 90_001n, paymasterPostOpGasLimit: 13n }
    const sponsored = { ...own, paymaster: newAddress(), ...(version !== '0.6' && limits) }
    for (const operation of [own, sponsored]) {
      const payer = operation.paymaster ?? operation.sender
      const bundle = entryPoint.write('handleOps', [[packUserOperation(operation, version)], payer])
      const complaintAfter = async (value) => {
        await transact(anvil, entryPoint.write('depositTo', [payer], { value }).transaction)
        return (await rejectionOf(anvil.rpc('eth_call', bundle.transaction, 'latest'))).cause.data
      }
      const tooLittle = Buffer.from(operation.paymaster ? 'AA31' : 'AA21').toString('hex')
      const fee = maximumUserOperationFee(operation, version)
      expect(await complaintAfter(fee - 1n)).toContain(tooLittle)
      expect(await complaintAfter(1n)).not.toContain(tooLittle)
    }
  })

  it('reads mangled JSON or gives a coded error', () => {
    const mangling = fc.tuple(operations(version), fc.nat(), fc.jsonValue())
    for (const [operation, at, value] of fc.sample(mangling, { seed, numRuns: 300 })) {
      const json = userOperationToRpc(operation, version)
      const keys = [...Object.keys(json), 'eip7702Auth', 'extra']
      try {
        const read = userOperationFromRpc({ ...json, [keys[at % keys.length]]: value }, version)
        expect(hashOf(read, version)).toHaveLength(66)
      } catch (error) {
        expect(isError(error), `${error}`).toBe(true)
      }
    }
  })
})

const plain = { ...samples('0.6').find((each) => !each.paymaster && !each.factory) }

it.for(['0.8', '0.9'])(
  "has the hash of %s cover a delegated account's delegate",
  async (version) => {
    const delegate = `0x${'de'.repeat(20)}`
    await anvil.rpc('anvil_setCode', plain.sender, `0xef0100${delegate.slice(2)}`)
    const signature = { r: `0x${'01'.repeat(32)}`, s: `0x00${'02'.repeat(31)}`, yParity: 1 }
    const authorization = { chainId: 31337n, address: delegate, nonce: 0n, signature }
    for (const factoryData of ['0x', '0x1234']) {
      const bare = { ...plain, factory: '0x7702', factoryData }
      const operation = { ...bare, authorization }
      const expected = await chainHashOf(bare, version)
      expect(hashOf(operation, version)).toBe(expected)
      expect(hashOf(bare, version, { delegate })).toBe(expected)
      expect(thrownBy(() => hashOf(bare, version)).details).toEqual({ path: 'delegate' })
      expect(userOperationFromRpc(userOperationToRpc(operation, version), version)).toEqual(
        operation,
      )
    }
  },
)

it.for(['0xaabbcc0002', '0xaabbcc0000', '0x0000', '0x'])(
  'hashes paymaster data of %s and the mark of a signature as the contracts do',
  async (start) => {
    const operation = {
      ...plain,
      paymaster: `0x${'11'.repeat(20)}`,
      paymasterVerificationGasLimit: 1n,
      paymasterPostOpGasLimit: 2n,
      paymasterData: `${start}22e325a297439656`,
    }
    expect(hashOf(operation, '0.9')).toBe(await chainHashOf(operation, '0.9'))
    expect(hashOf(operation, '0.8')).toBe(await chainHashOf(operation, '0.8'))
  },
)

it("reads a bundler's ways to write an absent factory and paymaster", () => {
  const json = userOperationToRpc(plain, '0.7')
  const empty = {
    factory: null,
    factoryData: '0x',
    paymaster: '0x',
    paymasterPostOpGasLimit: '0x0',
  }
  expect(userOperationFromRpc({ ...json, ...empty }, '0.7')).toEqual(plain)
})

it.for([
  [{ gasLimit: 1n }, '0.7', 'operation'],
  [{ callGasLimit: undefined }, '0.7', 'operation.callGasLimit'],
  [{ maxFeePerGas: 2n ** 128n }, '0.7', 'operation.maxFeePerGas'],
  [{ nonce: 1.5 }, '0.7', 'operation.nonce'],
  [{ factoryData: '0x12' }, '0.7', 'operation.factory'],
  [{ factory: '0x7702' }, '0.7', 'operation.factory'],
  [{ paymasterData: '0x12' }, '0.7', 'operation.paymaster'],
  [{ paymaster: plain.sender }, '0.7', 'operation.paymasterVerificationGasLimit'],
  [
    { paymaster: plain.sender, paymasterPostOpGasLimit: 1n },
    '0.6',
    'operation.paymasterPostOpGasLimit',
  ],
  [{ paymaster: plain.sender, paymasterSignature: '0x12' }, '0.8', 'operation.paymasterSignature'],
  [{}, 0.7, 'version'],
])('refuses %o for %s, and names the field', ([change, version, path]) => {
  const error = thrownBy(() => packUserOperation({ ...plain, ...change }, version))
  expect(error.details.path).toBe(path)
})
