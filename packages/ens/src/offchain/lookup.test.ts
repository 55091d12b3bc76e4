import { gzipSync } from 'node:zlib'
import { call, createClient, findRevert, getChainId, http } from '@ethwright/rpc-core'
import { rejectionOf, seed, thrownBy } from '@ethwright/testkit'
import { OffchainReader } from '@ethwright/testkit/contracts/EnsResolvers'
import fc from 'fast-check'
import {
  decodeFunctionResult,
  encodeErrorResult,
  encodeFunctionData,
  encodeFunctionResult,
  getAddress,
  parseAbi,
  toFunctionSelector,
} from 'viem'
import { afterAll, beforeEach, describe, expect, it } from 'vitest'
import { startChain } from '../ens.fixture.js'
import { withOffchainLookup } from '../index.js'
import { startGateway } from './gateway.fixture.js'

const { anvil, owner, deploy } = await startChain()
const { abi } = OffchainReader
const { address: to } = await deploy(OffchainReader)
const client = createClient({ transport: http(anvil.url) })
const gateway = await startGateway({
  echo: (data) => data,
  empty: () => '0x',
  status: (data, response) => response.writeHead(Number(data)).end('<html>'),
  moved: (data, response) => response.writeHead(Number(data), { location: '/echo/0xff' }).end(),
  cut: (_, response) => response.destroy(),
  packed: (_, response) =>
    response.setHeader('content-encoding', 'gzip').end(gzipSync(' '.repeat(3_000_000))),
})
const at = (path) => `${gateway.origin}/${path}`
const send = (request) => client.send(withOffchainLookup(request, { allowUrl: gateway.allowUrl }))
const calling = (functionName, ...args) => ({
  from: owner,
  to,
  data: encodeFunctionData({ abi, functionName, args }),
})
const decode = (data) => decodeFunctionResult({ abi, functionName: 'read', data })
const read = async (urls, data = '0xabcd', rounds = 1) =>
  decode(await send(call(calling('read', urls, data, rounds))))[0]

beforeEach(() => {
  gateway.requests.length = 0
})
afterAll(async () => {
  gateway.stop()
  await anvil.stop()
})

it('sends a GET when the URL has {data}, and else a POST', async () => {
  expect(await read([at('echo/{sender}/{data}')])).toBe('0xabcd')
  expect(await read([at('echo/{sender}')])).toBe('0xabcd')
  const body = JSON.stringify({ data: '0xabcd', sender: to })
  expect(gateway.requests).toEqual([
    { method: 'GET', url: `/echo/${to}/0xabcd`, body: '' },
    { method: 'POST', url: `/echo/${to}`, type: 'application/json', body },
  ])
})

it('asks no gateway unless the read opts in and the contract wants one', async () => {
  const error = await rejectionOf(client.send(call(calling('read', [at('echo')], '0x01', 1))))
  expect(error.code).toBe('rpc.node-error')
  expect(await read([at('echo')], '0x01', 0)).toBe('0x')
  expect(gateway.requests).toEqual([])
})

it('keeps the caller, the block and the overrides in the callback', async () => {
  const elsewhere = `0x${'77'.repeat(20)}`
  const stateOverrides = { [elsewhere]: { code: OffchainReader.deployedBytecode } }
  const transaction = { ...calling('read', [at('echo')], '0x01', 1), to: elsewhere }
  const result = await send(call(transaction, 0n, { stateOverrides }))
  expect(decode(result)).toEqual(['0x01', getAddress(owner)])
})

it('follows eight look-ups in a row, and no more', async () => {
  expect(await read([at('echo')], '0x01', 8)).toBe(`0x${'01'.repeat(8)}`)
  expect((await rejectionOf(read([at('echo')], '0x01', 9))).code).toBe('ens.lookup-limit')
  expect(gateway.requests).toHaveLength(16)
})

it('tries the next gateway after an outage, but not after a 4xx', async () => {
  expect(await read([at('status'), at('cut'), at('echo')], '0x01f4')).toBe('0x01f4')
  expect(await rejectionOf(read([at('status'), at('echo')], '0x0194'))).toMatchObject({
    code: 'ens.gateway-failed',
    details: { origin: gateway.origin, reason: 'http-error', httpStatus: 404 },
  })
})

it('repeats a POST after a 307, and turns it into a GET after a 303', async () => {
  expect(await read([at('moved')], '0x0133')).toBe('0x0133')
  expect(await read([at('moved')], '0x012f')).toBe('0xff')
})

it('counts the size of a reply after decompression', async () => {
  expect((await rejectionOf(read([at('packed')]))).details.reason).toBe('too-large')
})

it('leaves other reverts as they are', async () => {
  const error = await rejectionOf(read([at('empty')]))
  expect(findRevert(error)).toEqual({ revertData: toFunctionSelector('EmptyAnswer()') })
})

it('refuses a look-up from another contract, a broken one, and one without URLs', async () => {
  const args = [owner, [at('echo')], '0x01', '0x12345678', '0x']
  const foreign = encodeErrorResult({ abi, errorName: 'OffchainLookup', args })
  for (const data of [foreign, foreign.slice(0, 200)]) {
    const error = await rejectionOf(send(call(calling('revertWith', data))))
    expect(error).toMatchObject({ code: 'ens.invalid-lookup', details: { address: to } })
  }
  expect((await rejectionOf(read([]))).code).toBe('ens.gateway-refused')
  expect(gateway.requests).toEqual([])
})

it.each([
  [getChainId(), {}, 'read'],
  [call({ data: '0x' }), {}, 'to'],
  [call({ to }), { timeout: Number.NaN }, 'timeout'],
  [call({ to }), { maxReplySize: '1' }, 'maxReplySize'],
  [call({ to }), { allowUrl: true }, 'allowUrl'],
])('refuses a bad argument: %#', (request, options, path) => {
  expect(thrownBy(() => withOffchainLookup(request, options)).details).toEqual({ path })
})

describe('a batch', () => {
  const batchAbi = parseAbi([
    'function query((address, string[], bytes)[]) returns (bool[], bytes[])',
    'error HttpError(uint16, string)',
    'error Error(string)',
  ])
  const urls = [at('echo'), 'x-batch-gateway:true']
  const query = (...requests) =>
    encodeFunctionData({ abi: batchAbi, args: [requests.map((each) => [owner, ...each])] })
  const reply = (...result) => encodeFunctionResult({ abi: batchAbi, result })
  const failure = (errorName, ...args) => encodeErrorResult({ abi: batchAbi, errorName, args })

  it('is answered here, with each failure in its place', async () => {
    const inner = query([[at('echo')], '0x02'])
    const data = query(
      [[at('echo')], '0x01'],
      [[at('status')], '0x0194'],
      [[], '0x'],
      [urls, inner],
    )
    expect(await read(urls, data)).toBe(
      reply(
        [false, true, true, false],
        [
          '0x01',
          failure('HttpError', 404, 'ens.gateway-failed'),
          failure('Error', 'ens.gateway-refused'),
          reply([false], ['0x02']),
        ],
      ),
    )
    expect(gateway.requests).toHaveLength(3)
  })

  it('gives a coded error, or reaches the callback, when mangled', async () => {
    const data = query([['https://gateway.example/'], '0x01'])
    const args = [to, ['x-batch-gateway:true'], data, '0x12345678', '0x']
    const lookup = encodeErrorResult({ abi, errorName: 'OffchainLookup', args })
    const fetch = async () => Response.json({ data: '0x01' })
    const { recover } = withOffchainLookup(call({ to }), { fetch })
    const check = async (byte, digits) => {
      const mangled = lookup.slice(0, byte * 2) + digits + lookup.slice(byte * 2 + 2)
      const outcome = recover({ code: 3, data: mangled }, { request: async () => '0xaa' })
      expect(await outcome.catch((error) => error.code)).toMatch(/^(0xaa$|ens\.)/)
    }
    const place = fc.integer({ min: 5, max: lookup.length / 2 - 1 })
    const digits = fc.constantFrom('', '00', '01', '20', 'ff')
    await fc.assert(fc.asyncProperty(place, digits, check), { seed, numRuns: 300 })
  })

  it('is bounded, however it is nested', async () => {
    const many = (count) => query(...Array(count).fill([[at('echo')], '0x01']))
    expect((await rejectionOf(read(urls, many(32)))).code).toBe('ens.lookup-limit')
    expect(gateway.requests).toEqual([])
    const nested = query([urls, many(20)], [urls, many(20)])
    expect((await rejectionOf(read(urls, nested))).code).toBe('ens.lookup-limit')
    expect(gateway.requests).toHaveLength(20)
  })
})
