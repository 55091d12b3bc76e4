import { estimateUserOperationGas, sendUserOperation } from '@ethwright/erc4337'
import { parseEther } from '@ethwright/primitives'
import { createClient, http } from '@ethwright/rpc-core'
import { rejectionOf, startProxy } from '@ethwright/testkit'
import { transact } from '@ethwright/testkit/erc4337'
import { describe, expect, it, onTestFinished } from 'vitest'
import { clientOf, newAddress, sharedRig } from './rig.js'

const rig = await sharedRig()
const { anvil, alto, client, bundler, tally } = rig

const funded = async (version) => rig.fund(await rig.newAccount(version))
const count = (id) => [tally.write('count', [BigInt(id)])]
const ids = (length) => Array.from({ length }, (_, id) => id)
const countsOf = (account, length) => Promise.all(ids(length).map((id) => rig.countOf(account, id)))

/** Has alto keep operations in its pool. The function that it gives lets them go. */
async function hold() {
  await alto.rpc('debug_bundler_setBundlingMode', 'manual')
  const release = () => alto.rpc('debug_bundler_setBundlingMode', 'auto')
  onTestFinished(release)
  return release
}

async function proxyOf(service, faults) {
  const proxy = await startProxy(service, faults)
  onTestFinished(() => proxy.stop())
  return proxy
}

describe('many at once', () => {
  it.for(['0.6', '0.8'])(
    'executes ten from an undeployed account of %s once each, with a tenth of requests failing',
    async (version) => {
      const account = await funded(version)
      const proxy = await proxyOf(alto)
      let requests = 0
      const failures = ['dropReply', 'refuse', 'garble', 'unavailable', 'rateLimit']
      proxy.intercept(async (_, forward) => {
        // The first failure is the lost reply to the operation that deploys the account.
        if (requests++ % 10 !== 2) return undefined
        const failure = failures[Math.floor(requests / 10) % failures.length]
        if (failure === 'dropReply' || failure === 'garble') await forward()
        return failure
      })
      const options = { bundler: clientOf(proxy) }
      const receipts = await Promise.all(
        ids(10).map(async (id) =>
          (await sendUserOperation(client, account, count(id), options)).wait(),
        ),
      )
      expect(await countsOf(account, 10)).toEqual(Array(10).fill(1n))
      expect(receipts.map(({ logs }) => logs.map((log) => Number(log.data)))).toEqual(
        ids(10).map((id) => [id]),
      )
      expect(proxy.stats.failures).toBeGreaterThanOrEqual(2)
    },
  )

  it('executes each once when replies to sends are lost and the client retries nothing', async () => {
    const account = await funded('0.7')
    const proxy = await proxyOf(alto, { dropReply: 0.3, methods: ['eth_sendUserOperation'] })
    const options = { bundler: createClient({ transport: http(proxy.url), retry: false }) }
    const pay = [{ to: newAddress(), value: 1n }]
    await Promise.all(
      ids(10).map(async () => (await sendUserOperation(client, account, pay, options)).wait()),
    )
    expect(await rig.balanceOf(pay[0].to)).toBe(10n)
  })

  it('lets two programs race to deploy one account', async () => {
    const account = await funded()
    const release = await hold()
    const first = await sendUserOperation(client, account, count(0), { bundler })
    const proxy = await proxyOf(alto)
    proxy.intercept(async ({ method }, forward) => {
      const reply = await forward()
      if (method === 'eth_sendUserOperation') await release()
      return reply
    })
    const other = clientOf(anvil)
    const second = await sendUserOperation(other, account, count(1), { bundler: clientOf(proxy) })
    await Promise.all([first.wait(), second.wait()])
    expect(second.operation.factory).toBeUndefined()
    expect(await countsOf(account, 2)).toEqual([1n, 1n])
  })
})

describe('a wait', () => {
  it.for(['0.6', '0.7', '0.8', '0.9'])(
    'decodes a revert within a bundle of %s',
    async (version) => {
      const [account, gate] = [await funded(version), await rig.newGate()]
      const release = await hold()
      const calls = [...count(0), gate.write('pass')]
      const pending = await sendUserOperation(client, account, calls, { bundler })
      await transact(anvil, gate.write('close').transaction)
      await release()
      expect(await rejectionOf(pending.wait())).toMatchObject({
        code: 'erc4337.reverted',
        details: {
          name: 'Closed',
          args: [account.address],
          receipt: { success: false, receipt: { status: 'success' } },
        },
      })
      expect(await rig.countOf(account, 0)).toBe(0n)
    },
  )

  it('resolves for both copies of an operation that was sped up', async () => {
    const account = await funded()
    const release = await hold()
    const slow = await sendUserOperation(client, account, count(0), { bundler })
    const fast = await slow.speedUp()
    await release()
    const receipts = await Promise.all([slow.wait(), fast.wait()])
    expect(receipts.map(({ userOpHash }) => userOpHash)).toEqual([fast.hash, fast.hash])
    expect(await rig.countOf(account, 0)).toBe(1n)
    expect(await rejectionOf(fast.cancel())).toMatchObject({ code: 'erc4337.nonce-used' })
  })

  it('reports a cancellation, which a paymaster may pay for', async () => {
    const account = await rig.newAccount('0.7')
    const options = { bundler, paymaster: await rig.paymaster() }
    const release = await hold()
    const pending = await sendUserOperation(client, account, count(0), options)
    const cancellation = await pending.cancel()
    await release()
    expect(await rejectionOf(pending.wait())).toMatchObject({ code: 'erc4337.cancelled' })
    expect(await cancellation.wait()).toMatchObject({ userOpHash: cancellation.hash })
    expect(await rig.countOf(account, 0)).toBe(0n)
  })

  it("reports another program's replacement", async () => {
    const account = await funded()
    const release = await hold()
    const pending = await sendUserOperation(client, account, count(0), { bundler })
    const { nonce, maxFeePerGas } = pending.operation
    const fees = { maxFeePerGas: maxFeePerGas * 2n, maxPriorityFeePerGas: maxFeePerGas * 2n }
    const options = { bundler, nonce, ...fees }
    const other = await sendUserOperation(clientOf(anvil), account, count(1), options)
    await release()
    expect(await rejectionOf(pending.wait())).toMatchObject({
      code: 'erc4337.replaced',
      details: { receipt: { userOpHash: other.hash } },
    })
    expect(await countsOf(account, 2)).toEqual([0n, 1n])
  })

  it('keeps to the first operation when its replacement is refused', async () => {
    const account = await funded()
    const release = await hold()
    const pending = await sendUserOperation(client, account, count(0), { bundler })
    const { maxFeePerGas, maxPriorityFeePerGas } = pending.operation
    const error = await rejectionOf(pending.cancel({ maxFeePerGas, maxPriorityFeePerGas }))
    expect(error).toMatchObject({ code: 'erc4337.rejected' })
    await release()
    expect(await pending.wait()).toMatchObject({ userOpHash: pending.hash })
  })

  it('gets an operation mined that the bundler forgot', async () => {
    const account = await funded()
    const release = await hold()
    const pending = await sendUserOperation(client, account, count(0), { bundler })
    await alto.rpc('debug_bundler_clearState')
    expect(await alto.rpc('debug_bundler_dumpMempool', account.entryPoint.address)).toEqual([])
    await release()
    await pending.wait()
    expect(await rig.countOf(account, 0)).toBe(1n)
  })

  it('says "unknown" of one that the bundler no longer takes, and that can still be mined', async () => {
    const account = await funded()
    const release = await hold()
    const pending = await sendUserOperation(client, account, count(0), { bundler })
    await alto.rpc('debug_bundler_clearState')
    await anvil.rpc('anvil_setBalance', account.address, 0n)
    await release()
    const error = await rejectionOf(pending.wait())
    expect(error).toMatchObject({ code: 'erc4337.outcome-unknown' })
    expect(error.message).toContain('AA21')
    await rig.fund(account)
    expect(await pending.wait()).toMatchObject({ userOpHash: pending.hash })
  })

  it('runs out of time while the bundler sits on it', async () => {
    const account = await funded()
    const release = await hold()
    const pending = await sendUserOperation(client, account, count(0), { bundler })
    expect(await rejectionOf(pending.wait({ timeout: 300 }))).toMatchObject({
      code: 'erc4337.timeout',
    })
    await release()
    expect(await pending.wait()).toMatchObject({ success: true })
  })
})

it('estimates for an account without ether, given state overrides', async () => {
  const { address: sender, deployment, entryPoint, ...account } = await rig.newAccount()
  const callData = account.encodeCalls([{ to: newAddress(), value: 1n, data: '0x' }])
  const draft = { sender, nonce: 0n, callData, ...deployment, signature: account.stubSignature }
  const estimate = (options) => bundler.send(estimateUserOperationGas(draft, entryPoint, options))
  expect(await rejectionOf(estimate())).toMatchObject({ code: 'rpc.node-error' })
  const stateOverrides = { [sender]: { balance: parseEther('1') } }
  expect((await estimate({ stateOverrides })).callGasLimit).toBeGreaterThan(9000n)
})
