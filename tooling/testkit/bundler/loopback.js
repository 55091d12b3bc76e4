// Loaded before alto, which listens on every interface and has no option for it. Each server of
// the process gets a free port on loopback instead, and says which.
import { Server } from 'node:net'

const { listen } = Server.prototype

Server.prototype.listen = function (...args) {
  this.once('listening', () => {
    const { address, port } = this.address()
    console.log(`Listening on ${address}:${port}`)
  })
  const callbacks = args.filter((each) => typeof each === 'function')
  return listen.call(this, { host: '127.0.0.1', port: 0 }, ...callbacks)
}
