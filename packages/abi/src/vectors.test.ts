import { bytesToHex, hexToBytes, keccak256, sha256 } from '@ethwright/primitives'
import { loadVectors } from '@ethwright/testkit'
import { ripemd160 } from '@noble/hashes/legacy.js'
import { expect, it } from 'vitest'
import { decodeParameters, encodePacked, encodeParameters, parseAbiParameters } from './index.js'

const abiVectors = loadVectors('abi.json.gz')
const hashVectors = loadVectors('solidity-hashes.json.gz')

function fromVerbose({ type, value }) {
  if (type === 'array' || type === 'object') return value.map(fromVerbose)
  if (type === 'number') return BigInt(value)
  return type === 'address' ? value.toLowerCase() : value
}

const widened = (value) =>
  Array.isArray(value) ? value.map(widened) : typeof value === 'number' ? BigInt(value) : value

it.skipIf(!abiVectors)('encodes and decodes every public ABI vector', () => {
  for (const { name, type, verbose, encoded } of abiVectors) {
    const parameters = parseAbiParameters(type)
    const values = [fromVerbose(verbose)]
    expect(encodeParameters(parameters, values), name).toBe(encoded)
    expect(widened(decodeParameters(parameters, encoded)), name).toEqual(values)
  }
})

function withIntegers(type, value) {
  if (Array.isArray(value)) return value.map((item) => withIntegers(type, item))
  if (!/^u?int/.test(type)) return value
  return `${value}`.startsWith('-') ? -BigInt(`${value}`.slice(1)) : BigInt(value)
}

it.skipIf(!hashVectors)('packs every public vector to the hashes that Solidity gave', () => {
  for (const vector of hashVectors) {
    const { name, types } = vector
    const values = vector.values.map((value, i) => withIntegers(types[i], value))
    const packed = encodePacked(types, values)
    expect(keccak256(packed), name).toBe(vector.keccak256)
    expect(sha256(packed), name).toBe(vector.sha256)
    expect(bytesToHex(ripemd160(hexToBytes(packed))).padEnd(66, '0'), name).toBe(vector.ripemd160)
  }
})
