/**
 * Whether the tests that need `what` can run. When it is missing they are skipped with a notice,
 * unless `ETHWRIGHT_REQUIRE_ALL` is set, as it is in CI.
 */
export function isAvailable(what: string, found: boolean): boolean {
  if (found) return true
  if (process.env.ETHWRIGHT_REQUIRE_ALL) throw new Error(`Required but not found: ${what}`)
  process.stderr.write(`Notice: skipping the tests that need ${what}\n`)
  return false
}
