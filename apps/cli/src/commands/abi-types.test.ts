import { mkdirSync, readFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { Token } from '@ethwright/testkit/contracts/Token'
import { expect, it } from 'vitest'
import { causeOf, HOSTILE, home, jsonOf, run, UNSAFE, write } from '../cli.fixture.js'

// The node suite runs the command on what forge and Hardhat write.

function put(path, contents) {
  mkdirSync(dirname(join(home, path)), { recursive: true })
  return write(path, contents)
}

const abiWith = (name) => [
  { type: 'function', name, inputs: [], outputs: [], stateMutability: 'view' },
]
const artifact = (sourceName, contractName, rest) => ({
  sourceName,
  contractName,
  abi: abiWith('f'),
  bytecode: '0x60',
  ...rest,
})
const types = (...args) => ['abi', 'types', ...args]
const read = (path) => readFileSync(join(home, path), 'utf8')
const load = (path) =>
  import(`data:text/javascript,${encodeURIComponent(read(path).replace(/^\} as const$/gm, '}'))}`)

it('writes a module, which --check holds to its artifacts whatever its line ends', async () => {
  const token = artifact('src/Token.sol', 'Token', Token)
  put('a/Token.sol/Token.json', Buffer.from(`\ufeff${JSON.stringify(token)}\r\n`, 'utf16le'))
  put('a/Token.sol/Token.dbg.json', { buildInfo: '../build-info/1.json' })
  put('a/build-info/1.json', 'never read')
  const args = types('a', '--out', 'made/a.ts')
  expect(await causeOf([...args, '--check'])).toContain('is missing')
  expect(await jsonOf(args)).toEqual({ out: 'made/a.ts', written: true, contracts: ['Token'] })
  expect({ ...(await load('made/a.ts')) }).toEqual({
    Token: { abi: Token.abi, bytecode: Token.bytecode },
  })

  const saved = read('made/a.ts').replaceAll('\n', '\r\n')
  write('made/a.ts', saved)
  expect(await jsonOf([...args, '--check'])).toMatchObject({ written: false })
  put('a/Token.sol/Token.json', { ...token, bytecode: '0x00' })
  expect(await causeOf([...args, '--check'])).toContain('is out of date')
  expect(read('made/a.ts')).toBe(saved)
})

it('tells namesakes apart, and leaves out tests unless they are named', async () => {
  put('b/1/I.json', artifact('src/I.sol', 'I'))
  put('b/2/I.json', artifact('lib/x/I.sol', 'I'))
  put('b/A.sol/Pool.json', artifact('src/A.sol', 'Pool'))
  put('b/B.sol/Pool.json', artifact('src/B.sol', 'Pool', { bytecode: '0x61' }))
  put('b/C.sol/C.0.8.20.json', artifact('src/C.sol', 'C'))
  put('b/C.sol/C.0.8.28.json', artifact('src/C.sol', 'C', { bytecode: '0x61' }))
  put('b/Mock.json', artifact('test/Mock.sol', 'Mock'))
  put('b/Base.json', artifact('src/Base.sol', 'Base', { abi: abiWith('IS_TEST') }))
  put('b/console.json', artifact('npm/hardhat@3.0.0/console.sol', 'console'))
  put('b/price-feed.json', abiWith('price'))
  const namesOf = async (...args) => (await jsonOf(types(...args, '--out', 'b.ts'))).contracts
  expect(await namesOf('b')).toEqual([
    'A_Pool',
    'B_Pool',
    'C_0_8_20',
    'C_0_8_28',
    'I',
    'price_feed',
  ])
  expect(await namesOf('b', '--include', 'Mock, B.sol:Pool', '--include', 'I')).toEqual([
    'I',
    'Mock',
    'Pool',
  ])
  expect(await namesOf('b/Mock.json')).toEqual(['Mock'])
})

it('keeps what files say as text', async () => {
  const text = `'"\`\${throw 1}*/\u2028</script>${HOSTILE}`
  const abi = [{ ...abiWith('f')[0], inputs: [{ name: 'a', type: 'uint8', internalType: text }] }]
  put(
    'c/1.json',
    artifact(text, `x = 1; throw 2 //${HOSTILE}`, {
      abi,
      linkReferences: { [text]: { [text]: [] } },
    }),
  )
  put('c/2.json', artifact('a.sol', 'class'))
  const { code, stdout, stderr } = await run(types('c', '--out', 'c.ts'))
  expect(code).toBe(0)
  expect(stdout + stderr + read('c.ts')).not.toMatch(UNSAFE)
  const module = await load('c.ts')
  expect(Object.keys(module)).toEqual(['class_', expect.stringMatching(/^x_1_throw_2_\w+$/)])
  expect(Object.values(module)[1]).toEqual({
    abi,
    bytecode: '0x60',
    linkReferences: { [text]: { [text]: [] } },
  })
})

it.concurrent.for([
  ['nothing', [], 'there is no such file'],
  ['only-tests', [['T.json', artifact('test/T.sol', 'T')]], 'only tests and scripts'],
  ['cut', [['T.json', '{"abi": [']], 'cut/T.json: '],
  ['not-hex', [['T.json', artifact('T.sol', 'T', { bytecode: '0x6"' })]], 'bytecode is not hex'],
  [
    'clash',
    [
      ['a-b.json', abiWith('f')],
      ['a_b.json', abiWith('g')],
    ],
    'would both be a_b',
  ],
])('names the cause for the folder %s', async ([folder, files, cause], { expect }) => {
  for (const [name, contents] of files) put(`${folder}/${name}`, contents)
  const { code, stderr } = await run(types(folder, '--out', 'never.ts'))
  expect([code, stderr]).toEqual([1, expect.stringContaining(cause)])
})

it("refuses an unknown name, and overwrites nobody's work", async () => {
  const file = put('d/T.json', artifact('T.sol', 'T'))
  expect(await causeOf(types(file, '--out', 'd.ts', '--include', 'T,U'))).toContain(
    'no contract "U"',
  )
  expect(await causeOf(types(file, '--out', file), { code: 2 })).toContain('TypeScript module')
  expect(await causeOf(types(file, '--out', write('app.ts', 'mine')))).toContain(
    'was not written by',
  )
  expect(read('app.ts')).toBe('mine')
  expect(await jsonOf(types(file, '--out', write('empty.ts', '')))).toMatchObject({ written: true })
})

it('warns of the items that a module lacks or cannot code', async () => {
  const oddType = { ...abiWith('g')[0], inputs: [{ type: 'uint7' }] }
  const file = put('e/T.json', [...abiWith('f'), ...abiWith('no name'), oddType])
  expect(await run(types(file, '--out', 'e.ts'))).toMatchObject({
    code: 0,
    stderr: 'warning: 2 of the ABI items in e/T.json cannot be used\n',
  })
})
