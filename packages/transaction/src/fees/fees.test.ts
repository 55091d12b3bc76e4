import { seed, thrownBy } from '@ethwright/testkit'
import fc from 'fast-check'
import { expect, it } from 'vitest'
import { nextBaseFee } from './base-fee.js'
import { replacementFee, replacementFees } from './replacement.js'
import { maximumFee } from './total.js'

it('raises a fee by the least that both geth and reth accept', () => {
  const accepted = (old, fee) => fee > old && fee * 100n >= old * 110n
  fc.assert(
    fc.property(fc.oneof(fc.bigInt(0n, 30n), fc.bigInt(0n, 2n ** 80n)), (old) => {
      expect([accepted(old, replacementFee(old)), accepted(old, replacementFee(old) - 1n)]).toEqual(
        [true, false],
      )
    }),
    { seed },
  )
})

it('doubles every fee of a blob transaction, and keeps the cap above the tip', () => {
  const previous = { maxFeePerGas: 10n, maxPriorityFeePerGas: 0n, maxFeePerBlobGas: 3n }
  expect(replacementFees(previous)).toEqual({
    maxFeePerGas: 20n,
    maxPriorityFeePerGas: 1n,
    maxFeePerBlobGas: 6n,
  })
  expect(replacementFees(previous, { maxPriorityFeePerGas: 50n }).maxFeePerGas).toBe(50n)
})

it('follows EIP-1559 at its edges, and with the constants of a rollup', () => {
  const block = { baseFeePerGas: 1_000_000_000n, gasLimit: 20_000_000n }
  expect(nextBaseFee({ ...block, gasUsed: 9_000_000n })).toBe(987_500_000n)
  expect(nextBaseFee({ ...block, gasUsed: 10_000_000n })).toBe(1_000_000_000n)
  expect(nextBaseFee({ ...block, baseFeePerGas: 7n, gasUsed: 10_000_001n })).toBe(8n)
  expect(nextBaseFee({ ...block, gasUsed: 0n }, { elasticity: 6, changeDenominator: 250 })).toBe(
    996_000_000n,
  )
})

it('counts blobs in the most that a transaction can pay', () => {
  const transaction = {
    gasLimit: 21_000n,
    maxFeePerGas: 2n,
    maxFeePerBlobGas: 3n,
    blobVersionedHashes: ['0x', '0x'],
  }
  expect(maximumFee(transaction)).toBe(42_000n + 2n * 131_072n * 3n)
})

it('takes a blob fee as a number, and names what a missing block or transaction lacks', () => {
  const blob = { gasLimit: 2, maxFeePerGas: 3, maxFeePerBlobGas: 1, blobVersionedHashes: ['0x01'] }
  expect(maximumFee(blob)).toBe(6n + 131_072n)
  expect(thrownBy(() => maximumFee(null)).details).toEqual({ path: 'maxFeePerGas' })
  expect(thrownBy(() => nextBaseFee(null)).details).toEqual({ path: 'baseFeePerGas' })
})
