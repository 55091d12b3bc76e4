import { readdirSync, readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { dirname, join } from 'node:path'
import { thrownBy } from '@ethwright/testkit'
import { encodeErrorResult, parseAbi as parseWithViem } from 'viem'
import { expect, it } from 'vitest'
import { abiError, decodeRevert, describeRevert, parseAbi, signatureOf } from './index.js'
import { standardErrors } from './standard-errors.js'
import { alice } from './values.fixture.js'

const dataOf = (signature, args) =>
  encodeErrorResult({ abi: parseWithViem([`error ${signature}`]), args })

const late = 'Late((address who, string why) detail, uint8[] codes)'
const lateArgs = [{ who: alice, why: 'slow' }, [1, 2]]
const abi = parseAbi([`error ${late}`])

it('encodes and decodes a custom error', () => {
  const data = dataOf(late, lateArgs)
  expect(decodeRevert(abi, data)).toEqual({ name: 'Late', args: lateArgs })
  expect(abiError(abi, 'Late').encodeRevert(lateArgs)).toBe(data)
  expect(abiError(abi, data.slice(0, 10)).decodeRevert(data)).toEqual(lateArgs)
})

it('decodes a standard error once when the ABI declares it too', () => {
  const panic = decodeRevert(parseAbi(['error Panic(uint256)']), dataOf('Panic(uint256)', [0x99n]))
  expect(panic).toEqual({ name: 'Panic', args: [0x99n], meaning: 'unknown panic code' })
})

it('refuses empty, unknown and truncated data', () => {
  for (const selector of ['0x', '0x01', '0xdeadbeef']) {
    expect(thrownBy(() => decodeRevert(abi, selector))).toMatchObject({
      code: 'abi.no-match',
      details: { selector },
    })
  }
  expect(thrownBy(() => decodeRevert(abi, '0x08c379a0')).code).toBe('abi.malformed')
})

it('knows the standard errors as OpenZeppelin declares them, and all of ERC-6093', () => {
  const testkit = createRequire(import.meta.url).resolve('@ethwright/testkit')
  const root = dirname(createRequire(testkit).resolve('@openzeppelin/contracts/package.json'))
  const declaredIn = (file) =>
    (readFileSync(join(root, file), 'utf8').match(/^\s*error \w+\([\w\s,]*\);/gm) ?? []).map(
      (text) => text.replace(/^\s*error |;| \w+(?=[,)])/g, '').replace(/\s/g, ''),
    )
  const files = readdirSync(root, { recursive: true }).filter((file) => file.endsWith('.sol'))
  const declared = files.flatMap(declaredIn)
  const known = standardErrors().map(signatureOf)

  expect(known.filter((signature) => !declared.includes(signature))).toEqual([
    'Error(string)',
    'Panic(uint256)',
    // Only version 5.0 has these.
    'AddressInsufficientBalance(address)',
    'FailedInnerCall()',
  ])
  const erc6093 = files.filter((file) => file.endsWith('IERC6093.sol')).flatMap(declaredIn)
  expect(erc6093).toHaveLength(21)
  expect(known).toEqual(expect.arrayContaining(erc6093))
})

it.each([
  [late, lateArgs, `Late((${alice}, "slow"), [1, 2])`],
  ['Panic(uint256)', [0x11n], 'Panic(17): arithmetic overflow or underflow'],
  ['EnforcedPause()', [], 'EnforcedPause()'],
  ['Error(string)', ['a\n\x1b[2J\u202e"'], 'Error("a\\n\\u001b[2J\\u{202e}\\"")'],
  ['Error(string)', ['a'.repeat(5000)], `Error("${'a'.repeat(993)}…`],
])('describes %s on one safe line', (signature, args, text) => {
  expect(describeRevert(decodeRevert(abi, dataOf(signature, args)))).toBe(text)
})
