export { ipc } from './transports/ipc.js'
export { type NodeHttpOptions, nodeHttp } from './transports/node-http.js'
