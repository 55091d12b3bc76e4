import { defineContract } from '@ethwright/contract'
import { bytesToHex, hexToBytes } from '@ethwright/primitives'
import { getCode, getTransaction } from '@ethwright/rpc-core'
import { rejectionOf } from '@ethwright/testkit'
import { Gate } from '@ethwright/testkit/contracts/Gate'
import {
  createSidecar,
  dataToBlobs,
  recoverSender,
  resolveAuthorization,
  sendTransaction,
  transactionHash,
} from '@ethwright/transaction'
import { loadKZG } from 'kzg-wasm'
import { beforeAll, describe, expect, it } from 'vitest'
import { startChain, to } from './chain.fixture.js'

async function expectMinedAs(type, { client, signer }, pending) {
  const receipt = await pending.wait()
  const mined = await client.send(getTransaction(receipt.transactionHash))
  expect([receipt.type, transactionHash(mined), recoverSender(mined)]).toEqual([
    type,
    pending.hash,
    signer.address,
  ])
  return mined
}

it.for([
  ['eip1559', {}],
  ['legacy', { type: 'legacy' }],
  [
    'eip2930',
    { gasPrice: 'fast', accessList: [{ address: to, storageKeys: [`0x${'01'.repeat(32)}`] }] },
  ],
])('mines a transaction of type %s', async ([type, fields]) => {
  const chain = await startChain()
  const mined = await expectMinedAs(type, chain, await chain.send({ to, value: 1n, ...fields }))
  expect(mined.chainId).toBe(31337)
})

it('leaves out the chain id only when asked by name', async () => {
  const chain = await startChain()
  expect((await rejectionOf(chain.send({ to, type: 'legacy', chainId: 0 }))).code).toBe(
    'rpc.chain-mismatch',
  )
  const mined = await expectMinedAs(
    'legacy',
    chain,
    await chain.send({ to }, { unprotected: true }),
  )
  expect(mined.chainId).toBeUndefined()
})

it('falls back to a legacy transaction on a chain without EIP-1559', async () => {
  const chain = await startChain('--hardfork', 'berlin')
  await expectMinedAs('legacy', chain, await chain.send({ to }))
  expect((await rejectionOf(chain.send({ to, type: 'eip1559' }))).code).toBe(
    'transaction.fees-unavailable',
  )
})

describe('a blob transaction', () => {
  const blobs = dataToBlobs('0xc0ffee')
  const sidecars = []
  let kzg: unknown
  beforeAll(async () => {
    kzg = await loadKZG(0)
    sidecars.push(createSidecar(blobs, kzg, { version: 0 }), createSidecar(blobs, kzg))
  })

  it.for([
    ['prague', 0],
    ['osaka', 1],
  ])('is mined under %s', async ([fork, version]) => {
    const chain = await startChain('--hardfork', fork)
    const mined = await expectMinedAs(
      'eip4844',
      chain,
      await chain.send({ to, sidecar: sidecars[version] }),
    )
    expect(mined.blobVersionedHashes).toHaveLength(1)
  })

  it('is sped up and cancelled at twice its fees, with its blobs', async () => {
    const { send, mine } = await startChain('--no-mining')
    const first = await send({ to, value: 1n, sidecar: sidecars[1] })
    const second = await first.speedUp()
    const third = await second.cancel()
    for (const fee of ['maxFeePerGas', 'maxPriorityFeePerGas', 'maxFeePerBlobGas']) {
      expect(second.transaction[fee]).toBeGreaterThanOrEqual(first.transaction[fee] * 2n)
      expect(third.transaction[fee]).toBeGreaterThanOrEqual(second.transaction[fee] * 2n)
    }
    await mine()
    expect(await rejectionOf(first.wait())).toMatchObject({
      code: 'transaction.cancelled',
      details: { receipt: { type: 'eip4844' } },
    })
  })

  it('can be proven by a library that works on bytes', () => {
    const onBytes = {
      blobToKzgCommitment: (blob) => hexToBytes(kzg.blobToKzgCommitment(bytesToHex(blob))),
      computeBlobKzgProof: (...args) => hexToBytes(kzg.computeBlobProof(...args.map(bytesToHex))),
    }
    expect(createSidecar(blobs, onBytes, { version: 0 })).toEqual(sidecars[0])
  })
})

describe('an EIP-7702 delegation', () => {
  it.for(['self-sent', 'sponsored'])(
    'takes effect when %s, and later sends follow it',
    async (how) => {
      const { client, signer, other, send, deployGate } = await startChain()
      const address = await deployGate()
      const sender = how === 'self-sent' ? signer : other
      const authorization = await resolveAuthorization(client, {
        account: signer.address,
        address,
        sender: sender.address,
      })
      const account = defineContract({ abi: Gate.abi, address: signer.address })
      const authorizationList = [await signer.signAuthorization(authorization)]
      const pending = await sendTransaction(
        client,
        sender,
        account.write('pass', [], { authorizationList }),
      )
      await expectMinedAs('eip7702', { client, signer: sender }, pending)
      expect(await client.send(getCode(signer.address))).toBe(`0xef0100${address.slice(2)}`)
      expect(await client.send(account.read('passes'))).toBe(1n)
      expect((await (await send({ to })).wait()).status).toBe('success')
    },
  )

  it('is cancelled only when sponsored, as cancelling its own would make the authorization valid', async () => {
    const { client, signer, other, send, mine } = await startChain('--no-mining')
    const authorize = async (account, nonce) => [
      await account.signAuthorization({ chainId: 31337, address: to, nonce }),
    ]
    const own = await send({ to, authorizationList: await authorize(signer, 1) })
    expect(await rejectionOf(own.cancel())).toMatchObject({
      code: 'transaction.conflict',
      details: { path: 'authorizationList' },
    })
    await own.speedUp()
    await mine()
    expect((await own.wait()).status).toBe('success')

    const sponsored = await send({ to, authorizationList: await authorize(other, 3) })
    await sponsored.cancel()
    await mine()
    expect((await rejectionOf(sponsored.wait())).code).toBe('transaction.cancelled')
    expect(await client.send(getCode(other.address))).toBe('0x')
  })

  it.for([
    ['nonce', { chainId: 31337, nonce: 0 }],
    ['chainId', { chainId: 1, nonce: 1 }],
  ])('is refused when the chain would skip it for its %s', async ([field, fields]) => {
    const { signer, send } = await startChain()
    const authorizationList = [await signer.signAuthorization({ address: to, ...fields })]
    expect((await rejectionOf(send({ to, authorizationList }))).details.path).toBe(
      `authorizationList[0].${field}`,
    )
  })
})
