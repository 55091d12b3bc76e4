export { sqliteStore } from './store/sqlite.js'
export type { DatabaseStore } from './store/store.js'
