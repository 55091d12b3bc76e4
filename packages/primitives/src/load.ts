import { EthwrightError } from './error.js'
import { abortable } from './signal.js'

/**
 * A module that a bundler puts in a file of its own, which a page then fetches on first use. Call
 * this only before anything is sent, since its error says so.
 *
 * @example
 * const { prepare } = await loadModule(import('./resolve.js'), signal)
 */
export function loadModule<Module>(
  importing: Promise<Module>,
  signal: AbortSignal | undefined,
): Promise<Module> {
  const loaded = importing.then(
    // Vite gives `undefined` for a failure that the page has handled by `vite:preloadError`.
    (module) => module ?? Promise.reject(unavailable(undefined)),
    (cause) => Promise.reject(unavailable(cause)),
  )
  return abortable(loaded, signal)
}

function unavailable(cause: unknown) {
  const message =
    'A part of Ethwright that is loaded on first use could not be loaded, so nothing was sent. Reload the page; in a service worker, bundle without code splitting'
  return new EthwrightError('module.unavailable', message, {}, cause)
}
