import { existsSync } from 'node:fs'
import { type Anvil, type FaultProxy, startAnvil, startProxy } from '@ethwright/testkit'
import { Mover } from '@ethwright/testkit/contracts/EtherMovers'
import { Gate } from '@ethwright/testkit/contracts/Gate'
import { Token } from '@ethwright/testkit/contracts/Token'
import { getAddress, Interface, id, parseEther, parseUnits } from 'ethers'
import { afterEach, beforeEach, describe, expect, it } from 'vitest'
import {
  causeOf,
  deploy,
  field,
  hasTerminal,
  inTerminal,
  jsonOf,
  keystoreOf,
  run,
  runInto,
  start,
  stdoutOf,
  write,
} from '../cli.fixture.js'

const TO = '0x5aAeb6053F3E94C9b9A09f33669435E7Ef1BeAed'
const account = ['--keystore', 'key.json', '--password-file', write('password.txt', 'open\n')]
const pay = ['send', TO, '--value', '1.5ether', ...account]

let anvil: Anvil
let proxy: FaultProxy
let env: Record<string, string>
let from: string
beforeEach(async () => {
  anvil = await startAnvil()
  proxy = await startProxy(anvil)
  env = { ETH_RPC_URL: proxy.url }
  from = anvil.accounts[0].address
  write('key.json', keystoreOf(anvil.accounts[0].privateKey, 'open'))
})
afterEach(() => Promise.all([proxy.stop(), anvil.stop()]))

const received = async () => BigInt(await anvil.rpc('eth_getBalance', TO, 'latest'))
const pooled = async () => Object.values((await anvil.rpc('txpool_content')).pending[from] ?? {})

/** Starts a send that stays in the pool until the test mines it. */
async function startPending(args) {
  await anvil.rpc('evm_setAutomine', false)
  const sending = start([...args, '--yes', '--json'], env)
  await expect.poll(pooled).toHaveLength(1)
  return { ...sending, hash: (await pooled())[0].hash }
}

/** Compares each line that was shown with the transaction that the node has. */
async function expectShownToBeMined(screen) {
  const mined = await anvil.rpc('eth_getTransactionByHash', /Sending (0x\w+)/.exec(screen)[1])
  const wei = (label, unit) => parseUnits(field(screen, label).split(' ')[0], unit)
  expect(mined.blockNumber).not.toBeNull()
  expect(field(screen, 'Chain')).toBe(`Anvil (${Number(mined.chainId)})`)
  expect([field(screen, 'From'), field(screen, 'To')]).toEqual(
    [mined.from, mined.to].map(getAddress),
  )
  expect(wei('Amount', 'ether')).toBe(BigInt(mined.value))
  expect(BigInt(field(screen, 'Nonce'))).toBe(BigInt(mined.nonce))
  expect(BigInt(field(screen, 'Gas limit'))).toBe(BigInt(mined.gas))
  expect(wei('Max fee per gas', 'gwei')).toBe(BigInt(mined.maxFeePerGas))
  expect(wei('Priority fee', 'gwei')).toBe(BigInt(mined.maxPriorityFeePerGas))
  expect(wei('Total at most', 'ether')).toBe(
    BigInt(mined.value) + BigInt(mined.gas) * BigInt(mined.maxFeePerGas),
  )
  return mined
}

describe('what is shown', () => {
  it('is the call that is mined', async () => {
    const token = await deploy(anvil, Token, 'Coin', 'COIN', 10n ** 7n)
    const args = [
      'send',
      token,
      'transfer',
      TO.toLowerCase(),
      '1.5e6',
      '--abi',
      'erc20',
      '--speed',
      'fast',
    ]
    const { code, stdout, stderr } = await run([...args, ...account, '--yes'], { env })
    expect([code, field(stdout, 'Status')]).toEqual([0, 'success'])
    expect(stderr.replace(/ +/g, ' ')).toContain(
      `Call transfer(address,uint256)\n to (address): ${TO}\n value (uint256): 1500000\n`,
    )
    expect(field(stderr, 'Token amount')).toBe('0.0000000000015 COIN')
    expect(stderr).not.toContain('warning')
    const { input } = await expectShownToBeMined(stderr)
    expect(input).toBe(new Interface(Token.abi).encodeFunctionData('transfer', [TO, 1_500_000]))
  })

  it('has what a call would move and approve, before the question', async () => {
    const token = await deploy(anvil, Token, 'Coin', 'COIN', 10n ** 20n)
    const mover = await deploy(anvil, Mover)
    const review = async (...args) => (await run(['send', ...args, ...account], { env })).stderr
    const [paying, approving, moving] = await Promise.all([
      review(token, 'transfer', TO, '2e18', '--abi', 'erc20'),
      review(token, 'approve', TO, `${2n ** 256n - 1n}`, '--abi', 'erc20'),
      review(mover, 'payAroundFailures(address)', TO, '--value', '100wei'),
    ])
    expect(field(paying, 'Would move')).toBe(`2 COIN (${getAddress(token)}) from you to ${TO}`)
    expect([field(approving, 'Would move'), field(approving, 'Would approve')]).toEqual([
      'nothing',
      `${TO} to spend any amount of ${getAddress(token)}, held by you`,
    ])
    expect(moving.match(/\S+ ETH from .*/g)).toEqual([
      `0.0000000000000001 ETH from you to ${getAddress(mover)}`,
      `0.000000000000000001 ETH from ${getAddress(mover)} to ${TO}`,
      `0.000000000000000002 ETH from ${getAddress(mover)} to ${TO}`,
    ])
  })

  it('says so when the node cannot preview, and still sends', async () => {
    const error = { code: -32601, message: 'Method not found' }
    proxy.intercept(({ method }) => (/^debug_|simulate/.test(method) ? { error } : undefined))
    const { code, stderr } = await run([...pay, '--yes'], { env })
    expect(stderr).toContain('warning: there is no preview of what this would move')
    expect([code, field(stderr, 'Would move')]).toEqual([0, undefined])
    expect(await received()).toBe(parseEther('1.5'))
  })

  it.skipIf(!hasTerminal())('is signed even if fees move while the person thinks', async () => {
    const terminal = inTerminal(`ethwright ${pay.join(' ')}`, env)
    await terminal.answer('[y/N]', '')
    await anvil.rpc('anvil_setNextBlockBaseFeePerGas', 1000n)
    await anvil.rpc('evm_mine')
    await terminal.answer('[y/N]', 'y\r')
    await expectShownToBeMined((await terminal.ended).screen)
    expect(await received()).toBe(parseEther('1.5'))
  })

  it('warns of a call to an account without code, and of an L1 fee', async () => {
    // It answers every call with 0.01 ether: PUSH7, PUSH0, MSTORE, and a return of that word.
    const oracle = '0x662386f26fc100005f5260205ff3'
    await anvil.rpc('anvil_setCode', '0x420000000000000000000000000000000000000F', oracle)
    const { stderr } = await run(['send', TO, '--data', '0x1234', ...account], { env })
    expect(field(stderr, 'Data')).toBe('0x1234')
    expect(stderr).toContain(`warning: ${TO} has no code`)
    expect(stderr).toContain('warning: this chain adds an L1 data fee')
    expect([field(stderr, 'L1 fee now'), field(stderr, 'Operator fee')]).toEqual([
      '0.01 ETH',
      '0.01 ETH',
    ])
    expect(field(stderr, 'Total at most')).toMatch(/^0\.0200\d+ ETH$/)
  })
})

describe('nothing is sent', () => {
  afterEach(() => expect(proxy.counts.eth_sendRawTransaction).toBeUndefined())

  it('without a terminal or --yes', async () => {
    const { code, stderr } = await run(pay, { env })
    expect([code, field(stderr, 'Amount')]).toEqual([1, '1.5 ETH'])
    expect(stderr).toMatch(/error: There is no terminal to ask at; pass --yes.*\n$/)
  })

  it.skipIf(!hasTerminal())('when the person declines', async () => {
    const terminal = inTerminal(`ethwright ${pay.join(' ')}`, env)
    await terminal.answer('[y/N]', 'n\r')
    expect(await terminal.ended).toEqual({ code: 1, screen: expect.stringContaining('Declined') })
  })

  it.each([
    [[TO, '--value', '1'], 2, 'expected an amount with its unit'],
    [[TO, '1ether'], 2, 'an amount goes in --value'],
    [[TO], 2, 'nothing to send'],
    [[TO.replace('aA', 'aa'), '--value', '1wei'], 1, 'fails its checksum'],
    [[TO, '--value', '1wei', '--max-total-fee', '1gwei'], 1, 'above the --max-total-fee'],
  ])('for %j', async (args, code, cause) => {
    expect(await causeOf(['send', ...args, ...account, '--yes'], { env, code })).toContain(cause)
  })

  it('when a token would return false', async () => {
    // Returns a word of zeros to any call.
    await anvil.rpc('anvil_setCode', TO, '0x60205ff3')
    const args = ['send', TO, 'transfer', from, '1', '--abi', 'erc20', ...account, '--yes']
    expect(await causeOf(args, { env })).toContain('would return false')
  })

  it('when a token would return false to a call with bytes after its arguments', async () => {
    // Returns a word of zeros to any call.
    await anvil.rpc('anvil_setCode', TO, '0x60205ff3')
    const data = `0xa9059cbb${'00'.repeat(64)}c0ffee`
    expect(await causeOf(['send', TO, '--data', data, ...account, '--yes'], { env })).toContain(
      'return false',
    )
  })

  it('when an option has two values', async () => {
    const cause = await causeOf([...pay, '--yes', '--value', '100ether'], { env, code: 2 })
    expect(cause).toBe('--value is given twice, with different values')
  })

  it('when it would revert', async () => {
    const token = await deploy(anvil, Token, 'Coin', 'COIN', 0n)
    const args = ['send', token, 'transfer(address,uint256)', TO, '1', ...account, '--yes']
    expect(await causeOf(args, { env })).toContain(
      `ERC20InsufficientBalance(${getAddress(from)}, 0, 1)`,
    )
  })
})

describe('the outcome', () => {
  const isSend = ({ method }) => method === 'eth_sendRawTransaction'

  it('is one payment when the reply is lost', async () => {
    const stop = proxy.intercept(async (call, forward) => {
      if (!isSend(call)) return
      stop()
      await forward()
      return 'dropReply'
    })
    expect(await jsonOf([...pay, '--yes'], { env })).toMatchObject({
      status: 'success',
      nonce: '0',
    })
    expect(await received()).toBe(parseEther('1.5'))
  })

  it('is unknown, with the hash, when the node goes silent after taking it', async () => {
    let hash: string
    proxy.intercept(async (call, forward) => {
      if (isSend(call)) hash ??= (await forward()).result
      if (hash) return { error: { code: -32603, message: 'internal error' } }
    })
    const { code, stdout, stderr } = await run([...pay, '--yes'], { env })
    expect([code, field(stdout, 'Hash'), field(stdout, 'Status')]).toEqual([3, hash, 'unknown'])
    expect(stderr).toMatch(new RegExp(`error: The outcome of ${hash} is unknown.*--nonce 0 .*\n$`))
  })

  it('is unknown when the wait times out', async () => {
    const { ended, hash } = await startPending([...pay, '--timeout', '1'])
    const { code, stdout } = await ended
    expect([code, JSON.parse(stdout)]).toMatchObject([3, { hash, status: 'unknown' }])
  })

  it('is unknown on Ctrl-C, which still ends the process by its signal', async () => {
    const { child, ended, hash } = await startPending(pay)
    child.kill('SIGINT')
    const { signal, stdout, stderr } = await ended
    expect([signal, JSON.parse(stdout)]).toMatchObject(['SIGINT', { hash, status: 'unknown' }])
    expect(stderr).toContain(`The outcome of ${hash} is unknown`)
  })

  it('is a plain failure when the node refuses it', async () => {
    const { code, stdout, stderr } = await run([...pay, '--yes', '--gas-limit', '20000'], { env })
    expect([code, stdout]).toEqual([1, ''])
    expect(stderr).toMatch(/error: Transaction 0x\w+ was not sent/)
  })

  it('is not a plain failure when a resend finds its nonce taken', async () => {
    await stdoutOf([...pay, '--yes'], { env })
    const { code, stderr } = await run([...pay, '--yes', '--nonce', '0', '--gas-limit', '22000'], {
      env,
    })
    expect([code, await received()]).toEqual([3, parseEther('1.5')])
    expect(stderr).toContain('may be an earlier send of this payment')
  })

  it("is not an equal payment's, when the node gives a stale nonce", async () => {
    const fixed = [...pay, '--yes', '--max-fee-per-gas', '9gwei', '--priority-fee', '1gwei']
    await stdoutOf(fixed, { env })
    proxy.intercept(({ method }) =>
      method === 'eth_getTransactionCount' ? { result: '0x0' } : undefined,
    )
    const { code, stdout, stderr } = await run(fixed, { env })
    expect([code, stdout]).toEqual([1, ''])
    expect(stderr).toContain('an equal payment has used')
  })

  it.skipIf(!existsSync('/dev/full'))('is a success though the disk is full', async () => {
    const { code, stderr } = await runInto('/dev/full', [...pay, '--yes'], env)
    expect([code, field(stderr, 'Status')]).toEqual([0, 'success'])
    expect(stderr).toContain('ENOSPC')
  })

  it('is unknown when an equal payment is mined at a nonce that the node chose', async () => {
    const { ended, hash } = await startPending(pay)
    await anvil.rpc('anvil_dropTransaction', hash)
    await anvil.rpc('eth_sendTransaction', { from, to: TO, value: parseEther('1.5'), nonce: 0n })
    await anvil.rpc('evm_mine')
    const { code, stdout, stderr } = await ended
    expect([code, JSON.parse(stdout)]).toMatchObject([3, { hash, status: 'unknown' }])
    expect(stderr).toContain('An equal payment')
  })

  it('names the transaction that replaced it', async () => {
    const { ended, hash } = await startPending(pay)
    const rival = [
      'send',
      TO,
      '--value',
      '1wei',
      '--nonce',
      '0',
      '--gas-price',
      '50gwei',
      '--no-wait',
    ]
    const minedAs = await stdoutOf([...rival, ...account, '--yes'], { env })
    await anvil.rpc('evm_mine')
    const { code, stdout } = await ended
    expect([code, JSON.parse(stdout)]).toMatchObject([1, { hash, status: 'replaced', minedAs }])
  })

  it('is a decoded revert when it fails once mined', async () => {
    const gate = await deploy(anvil, Gate)
    const { ended } = await startPending([
      'send',
      gate,
      'pass',
      '--abi',
      write('gate.json', Gate),
      ...account,
    ])
    const close = { to: gate, data: id('close()').slice(0, 10), gasPrice: 10n ** 11n }
    await anvil.rpc('eth_sendTransaction', { ...close, from: anvil.accounts[1].address })
    await anvil.rpc('evm_mine')
    const { code, stdout, stderr } = await ended
    expect([code, JSON.parse(stdout).status]).toEqual([1, 'reverted'])
    expect(stderr).toContain(`was mined and reverted: Closed(${getAddress(from)})`)
  })

  it('is reached though both pipes were closed', async () => {
    const { child, ended } = start([...pay, '--yes'], env)
    child.stdout.destroy()
    child.stderr.destroy()
    expect((await ended).code).toBe(0)
    expect(await received()).toBe(parseEther('1.5'))
  })
})
