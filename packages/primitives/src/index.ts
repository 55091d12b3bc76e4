export * from './core.js'
export * from './curve.js'
