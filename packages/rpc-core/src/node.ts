export { ipc } from './transports/ipc.js'
