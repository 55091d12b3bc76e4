import { parseAbi } from '@ethwright/abi'
import { hexToBytes } from '@ethwright/primitives'
import { seed, thrownBy } from '@ethwright/testkit'
import { Linked } from '@ethwright/testkit/contracts/ContractLab'
import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { deploy, linkBytecode } from './index.js'

const [one, two] = ['11', '22'].map((byte) => `0x${byte.repeat(20)}`)

describe('deploy', () => {
  it.each(['0x60AB', '60ab', '60ab\r\n', Uint8Array.of(0x60, 0xab), { object: '0x60ab' }])(
    'takes %o as bytecode',
    (bytecode) => {
      const { transaction } = deploy({
        abi: parseAbi(['constructor(bool)']),
        bytecode,
        args: [true],
      })
      expect(transaction).toEqual({ to: null, data: `0x60ab${'1'.padStart(64, '0')}` })
    },
  )

  it.each([
    [{ bytecode: '0x' }, 'bytecode'],
    [{ bytecode: undefined }, 'bytecode'],
    [{ bytecode: null }, 'bytecode'],
    [{ bytecode: '0x6' }, 'bytecode'],
    [{ value: 1n }, 'value'],
    [{ gasLimit: 1n }, 'gasLimit'],
    [{ salt: '0x01' }, 'salt'],
    [{ factory: one }, 'salt'],
    [{ args: [1n] }, 'constructor'],
  ])('refuses %o', (fields, path) => {
    const error = thrownBy(() => deploy({ abi: [], bytecode: '0x00', ...fields }))
    expect(error.details.path).toBe(path)
  })

  it('refuses a value unless the constructor is payable', () => {
    const error = thrownBy(() => deploy({ abi: [], bytecode: '0x00' }, { value: 1n }))
    expect(error.code).toBe('contract.not-payable')
  })

  it('gives the address of example 4 in EIP-1014', () => {
    const { address } = deploy({
      abi: [],
      bytecode: '0xdeadbeef',
      salt: `0x${'cafebabe'.padStart(64, '0')}`,
      factory: `0x${'deadbeef'.padStart(40, '0')}`,
    })
    expect(address).toBe('0x60f3f640a8508fc6a86d45df051962668e1e8ac7')
  })
})

describe('linkBytecode', () => {
  const libraries = { Doubler: one, Squarer: two }

  it('fills every place that the compiler lists', () => {
    const code = hexToBytes(linkBytecode({ ...Linked, libraries }))
    for (const [name, places] of Object.entries(Linked.linkReferences['ContractLab.sol'])) {
      for (const { start, length } of places) {
        expect(code.slice(start, start + length)).toEqual(hexToBytes(libraries[name]))
      }
    }
  })

  it("reads the references in Foundry's object", () => {
    const bytecode = { object: Linked.bytecode, linkReferences: Linked.linkReferences }
    expect(linkBytecode({ bytecode, libraries })).toBe(linkBytecode({ ...Linked, libraries }))
  })

  it('fills the placeholders of compilers before 0.5', () => {
    const bytecode = `73${'__a.sol:Old'.padEnd(40, '_')}00`
    expect(linkBytecode({ bytecode, libraries: { 'a.sol:Old': one } })).toBe(
      `0x73${one.slice(2)}00`,
    )
  })

  it('names the libraries that are missing', () => {
    expect(thrownBy(() => deploy({ ...Linked, libraries: { Doubler: one } }))).toMatchObject({
      code: 'contract.unlinked',
      details: { libraries: ['ContractLab.sol:Squarer'] },
    })
  })

  it.each([
    [{ libraries: { ...libraries, Tripler: one } }, 'no place'],
    [{ libraries, linkReferences: undefined }, 'full name'],
    [{ libraries: { ...libraries, 'ContractLab.sol:Doubler': two } }, 'twice'],
    [
      { libraries, linkReferences: { a: { Doubler: [] }, b: { Doubler: [] } } },
      'a:Doubler or b:Doubler',
    ],
    [{ libraries: { ...libraries, Doubler: '0x11' } }, 'expected an address'],
  ])('refuses bad libraries %#', (fields, text) => {
    expect(thrownBy(() => linkBytecode({ ...Linked, ...fields })).message).toContain(text)
  })

  it('gives hex or a coded error for mangled bytecode', () => {
    const { bytecode } = Linked
    const cuts = fc.property(fc.nat(bytecode.length), fc.nat(3), fc.string(), (at, cut, text) => {
      const mangled = bytecode.slice(0, at) + text + bytecode.slice(at + cut)
      let outcome = ''
      try {
        outcome = linkBytecode({ ...Linked, bytecode: mangled, libraries })
      } catch (error) {
        outcome = error.code
      }
      expect(outcome).toMatch(/^(0x([0-9a-f]{2})+|hex\.invalid|contract\.[a-z-]+)$/)
    })
    fc.assert(cuts, { seed })
  })
})
