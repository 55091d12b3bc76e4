export * from './core.js'
export { recoverTypedDataAddress } from './recover.js'
