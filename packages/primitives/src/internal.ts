// What several Ethwright packages need and users do not. The manual does not offer it.
export { max, min } from './arithmetic.js'
export { finalityDepthOf } from './finality.js'
export { toJsonText } from './json-text.js'
export { loadModule } from './load.js'
export { isRecord, unknownKey } from './record.js'
export { timerDelay } from './timer.js'
export { isUnlimitedAmount } from './unlimited.js'
export { bytesToExactText, bytesToText } from './utf8.js'
