import type { Abi } from 'abitype'

/** Any list of items, however loosely the compiler has typed them. */
export type LooseAbi = readonly { readonly type: string }[]

/**
 * `A`, if its literal types are lost, as in an import of JSON. What takes one is untyped. A literal
 * ABI never fits, so that a slip in it or in its use still fails to compile.
 */
export type ImportedAbi<A extends LooseAbi> = A &
  ([A] extends [Abi] ? never : string extends A[number]['type'] ? unknown : never)
