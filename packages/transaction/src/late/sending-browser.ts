// A send through a wallet seldom needs these, so a page fetches them on first use.
import { loadModule } from '@ethwright/primitives/internal'
import type * as atOnce from './sending.js'

export const loadWithKey: typeof atOnce.loadWithKey = (signal) =>
  loadModule(import('../send/with-key.js'), signal)

export const loadPricing: typeof atOnce.loadPricing = (signal) =>
  loadModule(import('../resolve.js'), signal)

export const loadReplacement: typeof atOnce.loadReplacement = (signal) =>
  loadModule(import('../send/replacement.js'), signal)
