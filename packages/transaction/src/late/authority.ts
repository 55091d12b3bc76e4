// For servers and workers, which gain nothing from loading code late, and may not be allowed to.
import { recoverAuthority } from '../authority.js'

export async function loadAuthority(_signal: AbortSignal | undefined) {
  return { recoverAuthority }
}
