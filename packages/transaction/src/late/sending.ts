// For servers and workers, which gain nothing from loading code late, and may not be allowed to.
import { prepare } from '../resolve.js'
import { replacementOf } from '../send/replacement.js'
import { prepareSend } from '../send/with-key.js'

export async function loadWithKey(_signal: AbortSignal | undefined) {
  return { prepareSend }
}

export async function loadPricing(_signal: AbortSignal | undefined) {
  return { prepare }
}

export async function loadReplacement(_signal: AbortSignal | undefined) {
  return { replacementOf }
}
