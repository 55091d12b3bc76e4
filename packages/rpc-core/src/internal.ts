// What other Ethwright packages share with this one. The manual does not offer it to users.

export { fromViemChain } from './chains/viem.js'
export { hasOwnPollInterval } from './client.js'
export { invalidArgument } from './params/value.js'
export { isRepeatable, isSend, markInDoubt } from './retry.js'
export { keepOrigins, plainError } from './transports/eip1193.js'
export { type Endpoint, parseEndpoint } from './transports/endpoint.js'
export { mayHaveReachedNode, NEVER_SENT } from './transports/http.js'
export { type FailureCode, failure, nodeError } from './transports/json-rpc.js'
