// What several Ethwright packages need and users do not. The manual does not offer it.
export { finalityDepthOf } from './finality.js'
export { loadModule } from './load.js'
// From here it comes without the curve, which shares its file in the main entry point.
export { sha256 } from './sha256.js'
export { isUnlimitedAmount } from './unlimited.js'
export { bytesToExactText, bytesToText } from './utf8.js'
