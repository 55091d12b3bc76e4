import type { AbiParameter as Parameter } from 'abitype'

/** One input or output of an ABI item: its `type`, its `name` and, for a tuple, its `components`. */
export type AbiParameter = Parameter
