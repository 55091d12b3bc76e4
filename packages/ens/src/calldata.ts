import { encodeParameters, type InputValues, type ParameterLike } from '@ethwright/abi'
import type { Hex } from '@ethwright/primitives'

/** A call, or revert data. With selectors spelt out, no program carries the ABI parser for ENS. */
export function withSelector<const Types extends readonly ParameterLike[]>(
  selector: Hex,
  types: Types,
  values: InputValues<Types>,
): Hex {
  return `${selector}${encodeParameters(types, values).slice(2)}`
}

export function withoutSelector(data: Hex): Hex {
  return `0x${data.slice(10)}`
}
