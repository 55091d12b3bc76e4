// A wait seldom needs the curve, so a page fetches it on first use.
import { loadModule } from '@ethwright/primitives/internal'
import type * as atOnce from './authority.js'

export const loadAuthority: typeof atOnce.loadAuthority = (signal) =>
  loadModule(import('../authority.js'), signal)
