import { expectTypeOf } from 'vitest'
import { isError } from './index.js'

declare const error: unknown

if (isError(error, 'hex.wrong-size')) expectTypeOf(error.details.expected).toEqualTypeOf<number>()
if (isError(error) && error.code === 'rlp.limit') expectTypeOf(error.details.limit).toBeNumber()
// @ts-expect-error: no package has this code
isError(error, 'hex.misspelt')
