// What `@ethwright/transfers` shares with this package. The manual does not offer it to users.

export { isRefusal } from './failure.js'
