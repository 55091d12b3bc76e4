// What the command line shares with this package. The manual does not offer it to users.

export { forecastHolds } from './restore/forecast.js'
