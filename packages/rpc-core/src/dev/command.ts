import { type RpcRequest, request } from '../request.js'

/**
 * A request whose result says nothing: anvil and Hardhat answer with `null`, `true` or a number.
 * anvil takes Hardhat's names for its methods too, so those are the ones that are sent.
 */
export function command(method: string, ...params: readonly unknown[]): RpcRequest<void> {
  return request(method, params, () => undefined)
}
