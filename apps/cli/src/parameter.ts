import type { AbiParameter } from '@ethwright/abi'

/** The parameter that each item of an array is, or `undefined` if this is no array. */
export function itemOf(parameter: AbiParameter): AbiParameter | undefined {
  const type = parameter.type.replace(/\[\d*]$/, '')
  if (type === parameter.type) return undefined
  return 'components' in parameter ? { type, components: parameter.components } : { type }
}

/** The members of a tuple, or `undefined` if this is no tuple. */
export function componentsOf(parameter: AbiParameter): readonly AbiParameter[] | undefined {
  return parameter.type === 'tuple' && 'components' in parameter ? parameter.components : undefined
}

/** The decimal places of a fixed-point type, or `undefined` for any other. */
export function decimalsOf(type: string): number | undefined {
  const match = /^u?fixed(?:\d+x(\d+))?$/.exec(type)
  return match ? Number(match[1] ?? 18) : undefined
}
