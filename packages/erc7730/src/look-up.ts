export { createLookUp } from './client-look-up.js'
export type { LookUp } from './facts.js'
