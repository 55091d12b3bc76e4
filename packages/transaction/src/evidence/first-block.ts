/** The first block at which something holds that holds at `head`, and never stops holding. */
export async function findFirstBlock(
  head: bigint,
  holdsAt: (block: bigint) => Promise<boolean>,
): Promise<bigint> {
  const holds = async (block: bigint) => block >= 0n && holdsAt(block)
  let first = head
  // Stepping back in growing strides keeps to recent state, which is all that most nodes have.
  let stride = 1n
  for (; await holds(first - stride); stride *= 2n) first -= stride
  for (stride /= 2n; stride; stride /= 2n) if (await holds(first - stride)) first -= stride
  return first
}
