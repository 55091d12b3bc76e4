import { countInstantiations, TYPE_BUDGET, TYPED_FILES } from '@ethwright/bench/types'
import { expect, it } from 'vitest'

it("checks a client and a 200-item ABI in a third of viem's type instantiations", () => {
  const budget = countInstantiations(TYPED_FILES.viem) * TYPE_BUDGET
  expect(countInstantiations(TYPED_FILES.ethwright)).toBeLessThanOrEqual(budget)
})
