export { type PostgresPool, postgresStore } from './store/postgres.js'
export type { DatabaseStore } from './store/store.js'
