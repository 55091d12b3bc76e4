import { EthwrightError } from './error.js'
import { abortable } from './signal.js'

/** @limit Wait for code that a page loads on first use, in milliseconds. */
const LOAD_TIMEOUT = 30_000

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
  let timer: ReturnType<typeof setTimeout>
  const loaded = new Promise<Module>((resolve, reject) => {
    const fail = (cause?: unknown) => reject(unavailable(cause))
    // A fetch may stall, and a file that imports a module which is awaiting it never loads.
    timer = setTimeout(fail, LOAD_TIMEOUT)
    // Vite gives `undefined` for a failure that the page has handled by `vite:preloadError`.
    importing.then((module) => (module ? resolve(module) : fail()), fail)
  })
  return abortable(loaded, signal).finally(() => clearTimeout(timer))
}

function unavailable(cause: unknown) {
  const message =
    'A part of Ethwright that is loaded on first use could not be loaded, so nothing was sent. Reload the page; in a service worker or under a top-level await, bundle without code splitting'
  return new EthwrightError('module.unavailable', message, {}, cause)
}
