import { abiError } from '@ethwright/abi'
import { erc20Transfer } from '@ethwright/contract'
import { createClient, http } from '@ethwright/rpc-core'
import { rejectionOf } from '@ethwright/testkit'
import { deploySimple7702Account } from '@ethwright/testkit/erc4337'
import { recoverAuthority } from '@ethwright/transaction'
import { describe, expect, it, vi } from 'vitest'
import { ESTIMATE, newAddress, newOwner, refusal, startChain } from '../chain.fixture.js'
import {
  eip7702Account,
  maximumUserOperationFee,
  safeAccount,
  sendUserOperation,
  simpleAccount,
  waitForUserOperation,
} from '../index.js'

const { anvil, entryPoint, tally, mine, setUp, newGate } = await startChain()
const count = (id) => [tally.write('count', [BigInt(id)])]

const EXISTING = 'precheck failed: sender 0x12 is an existing contract, but initCode is nonempty'

describe.concurrent('what a bundler answers', () => {
  it.for([
    [-32500, "AA21 didn't pay prefund", 'AA21'],
    [-32000, 'FailedOp(0, "AA31 paymaster deposit too low")', 'AA31'],
    [-32507, 'Invalid signature', undefined],
    [-32602, 'maxFeePerGas must be at least 7', undefined],
    [-32602, 'userOperation preVerification gas must be larger than 0', undefined],
    [-32602, 'maxPriorityFeePerGas must equal maxFeePerGas on chains that', undefined],
    [-32602, 'eip7702Auth is not supported on this chain', undefined],
    [
      -32000,
      'precheck failed: sender balance and deposit together is 0 but must be at least 9',
      undefined,
    ],
    [-32602, 'Verification gas limit efficiency too low. Required: 0.4, Actual: 0.1', undefined],
    [-32500, 'unknown entry point: 0x4337', undefined],
  ])('is "not sent" for the refusal %i %s', async ([code, message, entryPointCode], test) => {
    const { send, answers } = await setUp(test)
    answers.eth_sendUserOperation = () => refusal(code, message)
    const error = await rejectionOf(send())
    test
      .expect([error.code, error.details.entryPointCode])
      .toEqual(['erc4337.rejected', entryPointCode])
  })

  it.for([
    ['a lost reply', 'dropReply'],
    ['half a reply', 'garble'],
    ['null', { result: null }],
    ['unknown words', refusal(-32000, 'the moon is wrong')],
    ['unknown words with the code of a bad field', refusal(-32602, 'duplicate')],
    ['unknown words with the code of validation', refusal(-32500, 'oops')],
    ['"already known"', refusal(-32602, 'Already known')],
    ['"the nonce is used"', refusal(-32500, 'AA25 invalid account nonce')],
    ['"already deployed"', refusal(-32500, 'AA10 sender already constructed')],
    ['"an existing contract"', refusal(-32000, EXISTING)],
    ['"no funds", once it has run', refusal(-32500, "AA21 didn't pay prefund")],
  ])('does not lose a mined operation to %s', async ([, answer], test) => {
    const { send, answers, take, countOf } = await setUp(test, { autoMine: true })
    answers.eth_sendUserOperation = (params) => take(params).then(() => answer)
    const pending = await send()
    test.expect(await pending.wait()).toMatchObject({ userOpHash: pending.hash })
    test.expect(await countOf()).toBe(1n)
  })

  it('is not "not sent" for a refusal that follows a lost reply', async (test) => {
    const { send, answers, take, offered } = await setUp(test)
    answers.eth_sendUserOperation = (params) =>
      offered.length
        ? refusal(-32500, "AA21 didn't pay prefund")
        : take(params).then(() => 'dropReply')
    const pending = await send()
    await mine(offered[0])
    test.expect(await pending.wait()).toMatchObject({ success: true })
  })

  it('is "not sent" when every attempt is turned away unread', async (test) => {
    const { send, answers } = await setUp(test)
    answers.eth_sendUserOperation = () => 'rateLimit'
    test.expect(await rejectionOf(send())).toMatchObject({ code: 'erc4337.rejected' })
  })

  it.for([
    'Max operations (4) reached for account due to being unstaked',
    'account 0x12 is unstaked',
    '0x12 stake 1 is too low (min=10)',
    'account 0x12 does not have enough stake to use pimlico',
  ])('waits for room at a bundler that says %j', async (words, test) => {
    const { send, answers, take, countOf } = await setUp(test, { autoMine: true })
    const full = [refusal(-32505, words)]
    answers.eth_sendUserOperation = (params) => full.pop() ?? take(params)
    await send()
    test.expect(await countOf()).toBe(1n)
  })

  it.for([
    'replacement underpriced',
    'Replacement UserOperation must have higher maxPriorityFeePerGas (old=1 new=1) ',
    'User op cannot be replaced: fee too low',
  ])('is a refusal of a replacement for %j', async (words, test) => {
    const { send, answers } = await setUp(test)
    const pending = await send()
    answers.eth_sendUserOperation = () => refusal(-32602, words)
    test.expect(await rejectionOf(pending.cancel())).toMatchObject({ code: 'erc4337.rejected' })
  })

  it('is "unknown" for an abort once the operation has left, which can be waited for', async (test) => {
    const { send, answers, take, client } = await setUp(test, { autoMine: true })
    const controller = new AbortController()
    answers.eth_sendUserOperation = (params) => take(params).finally(() => controller.abort())
    const { code, details } = await rejectionOf(send(undefined, { signal: controller.signal }))
    test.expect(code).toBe('erc4337.outcome-unknown')
    const receipt = await waitForUserOperation(client, details.operation, { entryPoint })
    test.expect(receipt.userOpHash).toBe(details.hash)
  })
})

describe('what is signed', () => {
  const paymaster = newAddress()
  const sponsored = { paymaster, paymasterData: '0x12', paymasterPostOpGasLimit: '0x5' }
  const accept = () => ({ result: `0x${'00'.repeat(32)}` })

  it('takes nothing but their own fields from a bundler and a paymaster', async (test) => {
    const { send, answers, bundler, account } = await setUp(test)
    const greedy = {
      sender: paymaster,
      callData: '0xdead',
      nonce: '0x1',
      maxFeePerGas: '0xffffff',
      factory: paymaster,
    }
    answers.eth_estimateUserOperationGas = () => ({
      result: { ...ESTIMATE, ...greedy, paymaster: account.address },
    })
    answers.pm_getPaymasterStubData = () => ({ result: { ...sponsored, ...greedy } })
    answers.pm_getPaymasterData = () => ({
      result: { paymaster, paymasterData: '0x34', preVerificationGas: '0xffffff', ...greedy },
    })
    answers.eth_sendUserOperation = accept
    const to = newAddress()
    const given = {
      nonce: 7n << 64n,
      maxFeePerGas: 9n,
      maxPriorityFeePerGas: 8n,
      callGasLimit: 77n,
    }
    const { operation } = await send([{ to, value: 3n }], { paymaster: bundler, ...given })
    expect(operation).toEqual({
      sender: account.address,
      ...account.deployment,
      callData: account.encodeCalls([{ to, value: 3n, data: '0x' }]),
      ...given,
      verificationGasLimit: 3_000_000n,
      preVerificationGas: 50_000n,
      paymaster,
      paymasterData: '0x34',
      paymasterVerificationGasLimit: 3_000_000n,
      paymasterPostOpGasLimit: 5n,
      signature: expect.any(String),
    })
  })

  it('tells the paymaster its context, and asks once if its stub is final', async (test) => {
    const { send, answers, bundler, service } = await setUp(test)
    answers.pm_getPaymasterStubData = vi.fn(() => ({ result: { ...sponsored, isFinal: true } }))
    answers.eth_sendUserOperation = accept
    await send(undefined, { paymaster: bundler, paymasterContext: { policyId: 'a' } })
    expect(answers.pm_getPaymasterStubData.mock.calls[0][0].slice(2)).toEqual([
      '0x7a69',
      { policyId: 'a' },
    ])
    expect(service.counts.pm_getPaymasterData).toBeUndefined()
  })

  it.for([{}, { paymaster: `0x${'00'.repeat(20)}` }])(
    'does not let the account pay when the paymaster answers %j',
    async (result, test) => {
      const { send, answers, bundler, offered } = await setUp(test)
      answers.pm_getPaymasterStubData = () => ({ result: sponsored })
      answers.pm_getPaymasterData = () => ({ result })
      const error = await rejectionOf(send(undefined, { paymaster: bundler }))
      expect([error.code, offered]).toEqual(['rpc.invalid-result', []])
    },
  )

  it('holds maxTotalFee to the wei, for a paymaster and for replacements', async (test) => {
    const { send, answers, bundler, account } = await setUp(test)
    const sign = vi.spyOn(account, 'signUserOperation')
    const fees = { maxFeePerGas: 1000n, maxPriorityFeePerGas: 1n }
    const fee = 3_350_000n * 1000n
    expect(await rejectionOf(send(undefined, { ...fees, maxTotalFee: fee - 1n }))).toMatchObject({
      code: 'erc4337.fee-cap',
      details: { fee },
    })
    answers.pm_getPaymasterStubData = () => ({ result: sponsored })
    answers.pm_getPaymasterData = () => ({
      result: { ...sponsored, paymasterPostOpGasLimit: '0xffffffff' },
    })
    const withPaymaster = { ...fees, paymaster: bundler, maxTotalFee: fee * 3n }
    expect(await rejectionOf(send(undefined, withPaymaster))).toMatchObject({
      code: 'erc4337.fee-cap',
    })
    expect(sign).not.toHaveBeenCalled()

    const pending = await send(undefined, { ...fees, maxTotalFee: fee })
    expect(maximumUserOperationFee(pending.operation, '0.8')).toBe(fee)
    expect(await rejectionOf(pending.speedUp())).toMatchObject({ code: 'erc4337.fee-cap' })
    expect(await rejectionOf(pending.cancel())).toMatchObject({ code: 'erc4337.fee-cap' })
    const { operation } = await pending.speedUp({ maxTotalFee: 10n ** 18n })
    expect(operation.maxFeePerGas).toBeGreaterThanOrEqual(1100n)
  })

  it('shows no real authorization before the operation is signed, and undoes no delegation', async (test) => {
    const { client, bundler, answers } = await setUp(test)
    const owner = newOwner()
    const implementation = await deploySimple7702Account(anvil, '0.8')
    const account = await eip7702Account({ client, owner, implementation, entryPoint })
    answers.eth_estimateUserOperationGas = vi.fn(answers.eth_estimateUserOperationGas)
    answers.eth_sendUserOperation = accept
    const send = () => sendUserOperation(client, account, count(0), { bundler })
    const { authorization } = (await send()).operation
    expect([recoverAuthority(authorization), authorization.chainId]).toEqual([
      owner.address,
      31337n,
    ])
    const [[[{ eip7702Auth }]]] = answers.eth_estimateUserOperationGas.mock.calls
    expect(eip7702Auth.r).not.toBe(authorization.signature.r)

    await anvil.rpc('anvil_setCode', owner.address, `0xef0100${paymaster.slice(2)}`)
    expect(await rejectionOf(send())).toMatchObject({ code: 'erc4337.other-delegate' })
  })

  it.for([
    (data) => refusal(-32521, `UserOperation reverted during simulation with reason: ${data}`),
    (revertData) => refusal(-32521, 'execution reverted', { revertData }),
    (data) => refusal(3, 'execution reverted', data),
  ])("decodes a revert in a bundler's estimate, form %#", async (form, test) => {
    const { send, answers, account } = await setUp(test)
    const gate = await newGate()
    const data = abiError(gate.abi, 'Closed').encodeRevert([account.address])
    answers.eth_estimateUserOperationGas = () => form(data)
    expect(await rejectionOf(send([gate.write('pass')]))).toMatchObject({
      code: 'erc4337.would-revert',
      details: { name: 'Closed', args: [account.address], callIndex: 0 },
    })
  })
})

describe('many at once', () => {
  it('deploys the account once, and goes on past one that fails', async (test) => {
    const { send, offered, countOf } = await setUp(test)
    const broken = rejectionOf(send(count(9), { maxTotalFee: 1n }))
    const sends = [0, 1, 2].map((id) => send(count(id)))
    await mine((await sends[0]).operation)
    const [, ...later] = await Promise.all(sends)
    await mine(...later.map(({ operation }) => operation).reverse())
    expect((await broken).code).toBe('erc4337.fee-cap')
    expect(new Set(offered.filter(({ factory }) => factory).map(({ nonce }) => nonce)).size).toBe(1)
    expect(await Promise.all([0n, 1n, 2n].map(countOf))).toEqual([1n, 1n, 1n])
  })

  it('keeps the order of those with one nonce key', async (test) => {
    const { send } = await setUp(test, { autoMine: true })
    const all = await Promise.all([0, 1, 2].map(() => send(count(0), { nonceKey: 0 })))
    const receipts = await Promise.all(all.map((pending) => pending.wait()))
    expect(receipts.map(({ nonce }) => nonce)).toEqual([0n, 1n, 2n])
  })

  it('lets a send that waits for another be aborted, and the one behind it go on', async (test) => {
    const { send, countOf } = await setUp(test)
    const first = await send()
    const [aborted, last] = [
      rejectionOf(send(count(1), { signal: AbortSignal.timeout(50) })),
      send(),
    ]
    expect((await aborted).code).toBe('signal.aborted')
    await mine(first.operation)
    await mine((await last).operation)
    expect([await countOf(0n), await countOf(1n)]).toEqual([2n, 0n])
  })

  describe('behind one that is never mined', () => {
    /** Runs the clock a thousand times as fast. */
    function hurry({ onTestFinished }) {
      const now = performance.now.bind(performance)
      const start = now()
      const spy = vi
        .spyOn(performance, 'now')
        .mockImplementation(() => start + (now() - start) * 1000)
      onTestFinished(() => spy.mockRestore())
    }

    it('deploys the account itself in the end', async (test) => {
      const { send, countOf } = await setUp(test)
      await send(count(0))
      hurry(test)
      await mine((await send(count(1))).operation)
      expect([await countOf(0n), await countOf(1n)]).toEqual([0n, 1n])
    })

    it('ends when the node answers no question about that one', async (test) => {
      const { send, node } = await setUp(test)
      await send(count(0), { nonceKey: 0 })
      node.intercept(({ method }) => (method === 'eth_call' ? refusal(-32000, 'no') : undefined))
      hurry(test)
      const signal = AbortSignal.timeout(5000)
      const error = await rejectionOf(send([{ to: newAddress() }], { nonceKey: 0, signal }))
      expect(error).toMatchObject({
        code: 'erc4337.account-busy',
        cause: { code: 'rpc.node-error' },
      })
    })

    it('does not take its nonce, and says what holds the key up', async (test) => {
      const { send } = await setUp(test)
      const { hash } = await send(count(0), { nonceKey: 0 })
      hurry(test)
      expect(await rejectionOf(send(count(1), { nonceKey: 0 }))).toMatchObject({
        code: 'erc4337.account-busy',
        details: { hash, nonce: 0n },
      })
    })
  })

  it('refuses to repeat a nonce that is used', async (test) => {
    const { send, countOf } = await setUp(test, { autoMine: true })
    const { nonce } = (await send()).operation
    expect(await rejectionOf(send(undefined, { nonce }))).toMatchObject({
      code: 'erc4337.nonce-used',
    })
    expect(await countOf()).toBe(1n)
  })
})

describe('bad input', () => {
  const to = newAddress()
  it.for([
    [[], {}, 'calls'],
    [{ to }, {}, 'calls'],
    [[{ data: '0x00' }], {}, 'calls[0].to'],
    [[{ to }, { to, gasLimit: 1n }], {}, 'calls[1].gasLimit'],
    [[{ to, from: to }], {}, 'calls[0].from'],
    [[tally.read('counts', [to, 0n])], {}, 'calls[0]'],
    [[{ to }], { maxFee: 1n }, 'options'],
    [[{ to }], { bundler: 'a URL' }, 'bundler'],
    [[{ to }], { paymasterContext: {} }, 'paymasterContext'],
    [[{ to }], { maxFeePerGas: '1' }, 'maxFeePerGas'],
    [[{ to }], { maxFeePerGas: 1n, maxPriorityFeePerGas: 2n }, 'maxPriorityFeePerGas'],
    [[{ to }], { maxTotalFee: 0.5 }, 'maxTotalFee'],
    [[{ to }], { nonce: 0n, nonceKey: 0n }, 'nonceKey'],
  ])('is refused before the bundler hears of it: %#', async ([calls, options, path], test) => {
    const { send, service } = await setUp(test)
    expect((await rejectionOf(send(calls, options))).details.path).toBe(path)
    expect(service.stats.requests).toBe(0)
  })

  it('includes another chain, and a token that is not there', async (test) => {
    const { send, answers } = await setUp(test)
    answers.eth_chainId = () => ({ result: '0x1' })
    expect((await rejectionOf(send())).code).toBe('rpc.chain-mismatch')
    answers.eth_chainId = undefined
    expect((await rejectionOf(send([{ to, chainId: 1 }]))).code).toBe('rpc.chain-mismatch')
    const transfer = erc20Transfer({ token: to, to, amount: 1n })
    expect((await rejectionOf(send([transfer]))).code).toBe('contract.no-code')
  })

  it('includes accounts that could hold ether and never spend it', async () => {
    const client = createClient({ transport: http(anvil.url) })
    const owner = newOwner()
    const real = tally.address
    const safe = {
      client,
      owners: [owner],
      threshold: 1,
      entryPoint: { ...entryPoint, version: '0.7' },
      module: real,
      multiSend: real,
      setup: { factory: real, singleton: real, moduleSetup: real },
    }
    const errors = await Promise.all(
      [
        simpleAccount({ client, owner, factory: to, entryPoint }),
        eip7702Account({ client, owner, implementation: to, entryPoint }),
        safeAccount({ ...safe, multiSend: to }),
        safeAccount({ ...safe, setup: { ...safe.setup, singleton: to } }),
        safeAccount({ ...safe, owners: [owner, owner.address] }),
        safeAccount({ ...safe, owners: [owner, to], threshold: 2 }),
      ].map(rejectionOf),
    )
    const faults = errors.map(({ details }) => details.address ?? details.path)
    expect(faults).toEqual([to, to, to, to, 'owners[1]', 'threshold'])
  })
})
