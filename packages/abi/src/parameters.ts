import type { BytesLike, Hex } from '@ethwright/primitives/core'
import { compileParameters } from './codec/compile.js'
import { type DecodeOptions, openReader } from './codec/reader.js'
import type { DecodedValues, InputValues, ParameterLike } from './types/values.js'

/**
 * The ABI encoding of `values`, as `abi.encode` gives it.
 *
 * @example
 * encodeParameters(['address', 'uint256'], [owner, 1n])
 */
export function encodeParameters<const Parameters extends readonly ParameterLike[]>(
  parameters: Parameters,
  values: InputValues<Parameters>,
): Hex {
  return `0x${compileParameters(parameters, 'parameters').write(values, 'values')}`
}

/**
 * The values in ABI-encoded `data`, one for each parameter. Bytes after them are ignored.
 *
 * @example
 * const [owner, amount] = decodeParameters(['address', 'uint256'], data)
 */
export function decodeParameters<const Parameters extends readonly ParameterLike[]>(
  parameters: Parameters,
  data: BytesLike,
  options?: DecodeOptions,
): DecodedValues<Parameters> {
  const codec = compileParameters(parameters, 'parameters')
  return codec.read(openReader(data, options), 2, 'values', true) as DecodedValues<Parameters>
}
