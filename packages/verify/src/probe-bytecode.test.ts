import { hexToBytes } from '@ethwright/primitives'
import { expect, it } from 'vitest'
import { compileProbe } from '../scripts/compile-probe.js'
import { probeBytecode } from './probe-bytecode.js'

it('is what its Solidity source compiles to', () => {
  expect(probeBytecode).toBe(compileProbe())
})

it('has no opcode from after Constantinople', () => {
  const later = {
    70: 'CHAINID',
    71: 'SELFBALANCE',
    72: 'BASEFEE',
    92: 'TLOAD',
    93: 'TSTORE',
    94: 'MCOPY',
    95: 'PUSH0',
  }
  const code = hexToBytes(probeBytecode)
  const found = []
  for (let at = 0; at < code.length; at++) {
    if (later[code[at]]) found.push(later[code[at]])
    if (code[at] >= 0x60 && code[at] <= 0x7f) at += code[at] - 0x5f
  }
  expect(found).toEqual([])
})
