// What other Ethwright packages share with this one. The manual does not offer it to users.

export { toSignedAuthorization } from './authorization.js'
export { readResolved } from './envelope/resolved.js'
export { missingBlock } from './evidence/ancestry.js'
export {
  type Answer,
  afterAnswer,
  broadcastOnce,
  type Delivery,
  isAboutContent,
  isComplaint,
  refusalIn,
} from './evidence/delivery.js'
export { findFirstBlock } from './evidence/first-block.js'
export { judge, type Observations, type Verdict } from './evidence/judge.js'
export { type Likeness, likenessOf } from './evidence/likeness.js'
export { type Candidate, findReceipt, lookUp } from './evidence/look-up.js'
export { hasPassed, type Moment, type Patience, type Rhythm, timeOf } from './evidence/patience.js'
export { isMinedEachTime, readRhythm } from './evidence/rhythm.js'
export { type RollupFees, readRollupFees } from './fees/rollup.js'
export { withSalt } from './fees/salt.js'
export { adapterAdvice, adviceAfterFailure } from './foreign-signer.js'
export { type Intent, toIntent } from './intent.js'
export { resolveChainId } from './policies/chain.js'
export { isName, resolveRecipient } from './policies/recipient.js'
export { type ReplacementOptions, replacementOf } from './send/replacement.js'
export { sendShared } from './sharing.js'
export { isConfirmed } from './wait/confirmations.js'
export { nextHead } from './wait/head.js'
