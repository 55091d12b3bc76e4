import { AbiEcho } from '@ethwright/testkit/contracts/AbiEcho'
import { Token } from '@ethwright/testkit/contracts/Token'
import { AbiCoder, Interface, id, Transaction, Wallet } from 'ethers'
import { describe, expect, it } from 'vitest'
import { causeOf, HOSTILE, jsonOf, stdoutOf, UNSAFE, write } from '../cli.fixture.js'

const ALICE = '0x5aAeb6053F3E94C9b9A09f33669435E7Ef1BeAed'
const alice = ALICE.toLowerCase()
const token = new Interface(Token.abi)
const transfer = token.encodeFunctionData('transfer', [ALICE, 1_500_000n])
const coder = AbiCoder.defaultAbiCoder()
write('Token (1).json', Buffer.from(`\ufeff${JSON.stringify(Token)}`, 'utf16le'))
write('echo.json', AbiEcho.abi)

describe('abi encode', () => {
  it.each([
    [['transfer(address,uint256)', ALICE, '1.5e6']],
    [['transfer', alice, '0x16e360', '--abi', 'Token (1).json']],
    [['transfer', alice, '1500000', '--abi', 'erc20']],
  ])('gives the calldata for %j', async (args) => {
    expect(await stdoutOf(['abi', 'encode', ...args])).toBe(transfer)
  })

  it('picks an overload by the number of values, and reads nested ones', async () => {
    const leaf = `(-5, 0x010203, ${ALICE}, true)`
    const data = await stdoutOf([
      'abi',
      'encode',
      'echo',
      leaf,
      '[["a, b"],[]]',
      '--abi',
      'echo.json',
    ])
    const values = [
      [-5, '0x010203', ALICE, true],
      [['a, b'], []],
    ]
    const signature = 'echo((int24,bytes3,address,bool),string[][2])'
    expect(data).toBe(
      new Interface([`function ${signature}`]).encodeFunctionData(signature, values),
    )
  })

  it('encodes bare parameters, errors and logs', async () => {
    expect(await stdoutOf(['abi', 'encode', '(int8,string)', '-1', '0x41'])).toBe(
      coder.encode(['int8', 'string'], [-1, '0x41']),
    )
    expect(await stdoutOf(['abi', 'encode', 'error ERC20InvalidSender(address)', ALICE])).toBe(
      token.encodeErrorResult('ERC20InvalidSender', [ALICE]),
    )
    expect(
      await jsonOf(['abi', 'encode', 'Transfer', ALICE, ALICE, '7', '--abi', 'erc20']),
    ).toEqual(token.encodeEventLog('Transfer', [ALICE, ALICE, 7]))
  })

  it.each([
    [['f(uint8)', '300'], 1, '300 does not fit uint8'],
    [['f(uint8)'], 2, 'f(uint8) takes 1 value, got 0'],
    [['f(address)', ALICE.replace('aA', 'aa')], 1, 'fails its checksum'],
    [['f(uint8', '1'], 2, 'the signature "f(uint8": expected ")", got the end'],
    [['f', '1'], 2, 'a name needs --abi'],
    [['f', '1', '--abi', 'f(uint8)', '--abi', 'f(string)'], 1, 'Could be f(uint8) or f(string)'],
  ])('refuses %j', async (args, code, cause) => {
    expect(await causeOf(['abi', 'encode', ...args], { code })).toContain(cause)
  })
})

describe('abi decode', () => {
  it('shows calldata with checksums, and gives scripts lowercase and decimal strings', async () => {
    const args = ['abi', 'decode', transfer, '--abi', 'Token (1).json']
    expect(await stdoutOf(args)).toBe(
      `transfer(address,uint256)\n  to (address): ${ALICE}\n  value (uint256): 1500000`,
    )
    expect(await jsonOf(args)).toMatchObject({ type: 'function', args: [alice, '1500000'] })
  })

  it('tells the Transfer logs of ERC-20 and ERC-721 apart', async () => {
    const { topics, data } = token.encodeEventLog('Transfer', [ALICE, ALICE, 7])
    const abis = ['--abi', 'erc20', '--abi', 'erc721']
    const input = JSON.stringify({ topics, data })
    expect(await stdoutOf(['abi', 'decode', '-', ...abis], { input })).toContain(
      'value (uint256): 7',
    )
    const flags = [...topics, data].flatMap((topic) => ['--topic', topic])
    expect(await stdoutOf(['abi', 'decode', '0x', ...flags, ...abis])).toContain(
      'tokenId (uint256): 7',
    )
  })

  it('marks an indexed string as a hash', async () => {
    const flags = ['--topic', id('Said(string)'), '--topic', id('hi')]
    const shown = await stdoutOf([
      'abi',
      'decode',
      '0x',
      ...flags,
      '--abi',
      'Said(string indexed text)',
    ])
    expect(shown).toBe(`Said(string)\n  text (string): hash ${id('hi')}`)
  })

  it("decodes standard reverts with no ABI, and an ABI's own by name", async () => {
    const data = token.encodeErrorResult('ERC20InvalidSender', [ALICE])
    expect(await stdoutOf(['abi', 'decode', data])).toBe(`ERC20InvalidSender(${ALICE})`)
    expect(await stdoutOf(['abi', 'decode', data, '--abi', 'Token (1).json'])).toBe(
      `error ERC20InvalidSender(address)\n  sender (address): ${ALICE}`,
    )
  })

  it('escapes text for people, and keeps it whole for scripts', async () => {
    const args = [
      'abi',
      'decode',
      coder.encode(['string'], [`${HOSTILE}\u{e0041}é`]),
      '--returns',
      '(string)',
    ]
    expect(await stdoutOf(args)).not.toMatch(/[\p{Cc}\p{Cf}]/u)
    const json = await stdoutOf([...args, '--json'])
    expect(json).not.toMatch(UNSAFE)
    expect(JSON.parse(json).result).toEqual([`${HOSTILE}\u{e0041}é`])
  })

  it('refuses dirty words until it is told to mask them', async () => {
    const args = ['abi', 'decode', coder.encode(['uint256'], [0x1ff]), '--returns', 'f()(uint8)']
    expect(await causeOf(args)).toContain('--lenient')
    expect(await stdoutOf([...args, '--lenient'])).toBe('255')
  })

  it('names an unknown selector', async () => {
    expect(await causeOf(['abi', 'decode', '0x12345678'])).toContain('0x12345678; pass --abi')
  })
})

describe('tx decode', () => {
  const wallet = new Wallet(`0x${'01'.repeat(32)}`)
  const base = { to: ALICE, nonce: 3, gasLimit: 50_000, data: transfer, value: 10n ** 17n }

  it('reads the example of EIP-155', async () => {
    const raw =
      'f86c098504a817c800825208943535353535353535353535353535353535353535880de0b6b3a76400008025a028ef61340bd939bc2195fe537567866003e1a15d3c71ff63e1590620aa636276a067cbe9d8997f761aecb703304b3800ccf555c9f3dc64214b297fb1966a3b6d83'
    expect(await jsonOf(['tx', 'decode', '-'], { input: `${raw}\r\n` })).toMatchObject({
      signingHash: '0xdaf5a779ae972f972197303d7b574746c7ef83eadac0f2791ad23db92e4c8e53',
      from: new Wallet(`0x${'46'.repeat(32)}`).address.toLowerCase(),
      chainId: 1,
      nonce: '9',
      value: '1000000000000000000',
    })
  })

  it('shows the call, the cost and who delegates to whom', async () => {
    const authorizationList = [await wallet.authorize({ address: ALICE, chainId: 0, nonce: 4 })]
    const fees = { maxFeePerGas: 2e9, maxPriorityFeePerGas: 1 }
    const raw = await wallet.signTransaction({
      ...base,
      ...fees,
      type: 4,
      chainId: 137,
      authorizationList,
    })
    const shown = (await stdoutOf(['tx', 'decode', raw, '--abi', 'erc20'])).replace(/ +/g, ' ')
    expect(shown).toContain(
      `Hash ${Transaction.from(raw).hash}\nChain Polygon (137)\nFrom ${wallet.address}`,
    )
    expect(shown).toContain(`Call transfer(address,uint256)\n to (address): ${ALICE}`)
    expect(shown).toContain(`${wallet.address} delegates to ${ALICE} on any chain, at nonce 4`)
    expect(shown).toContain('Total at most 0.1001 POL')
  })

  it('shows bytes that the decoded call does not account for', async () => {
    const { unsignedSerialized } = Transaction.from({ ...base, type: 0, data: `${transfer}beef` })
    const shown = await stdoutOf(['tx', 'decode', unsignedSerialized, '--abi', 'erc20'])
    expect(shown).toMatch(/^Unsigned .*\nChain +none, so it is valid on any chain\n/)
    expect(shown).toMatch(/^Data +0xa9059cbb.*beef$/m)
  })

  it('says that a hash is not a transaction', async () => {
    expect(await causeOf(['tx', 'decode', id('')])).toContain('like a hash')
  })
})
