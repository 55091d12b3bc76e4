export { type PostgresPool, postgresStore } from './store/postgres.js'
