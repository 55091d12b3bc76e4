// VitePress's own preview listens on every interface.
import { createServer } from 'node:http'
import sirv from 'sirv'
import { html } from './folders.js'

const server = createServer(sirv(html))
server.listen(Number(process.env.PORT ?? 4173), '127.0.0.1', () => {
  const { port } = /** @type {import('node:net').AddressInfo} */ (server.address())
  console.log(`The manual is at http://127.0.0.1:${port}/ (Ctrl-C stops it)`)
})
