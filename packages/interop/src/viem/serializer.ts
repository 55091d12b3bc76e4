// The one use of viem's code. It is loaded when it is first needed, since viem cannot be loaded
// without `TextDecoder`, and through this file, so that a bundler keeps only this function.
export { serializeTransaction } from 'viem'
