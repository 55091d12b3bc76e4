export { sqliteStore } from './store/sqlite.js'
