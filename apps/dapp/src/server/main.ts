import { startDemo } from './demo.js'

const { url } = await startDemo({ port: 5173 })
console.log(`The dapp is at ${url}, on a chain of its own. Press Ctrl+C to stop both.`)
