// What the command line shares with this package. The manual does not offer it to users.

export { type ForecastOptions, forecastHolds } from './restore/forecast.js'
export type { Claimant } from './restore/strangers.js'
