export { createLookUp } from './client-look-up.js'
