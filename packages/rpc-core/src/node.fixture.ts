import { once } from 'node:events'
import { createServer } from 'node:http'
import { text } from 'node:stream/consumers'
import { EthwrightError } from '@ethwright/primitives'
import { RpcProbe } from '@ethwright/testkit/contracts/RpcProbe'
import { encodeFunctionData } from 'viem'
import { onTestFinished } from 'vitest'

export const word = (value) => `0x${value.toString(16).padStart(64, '0')}`
export const account = (value) => `0x${value.toString(16).padStart(40, '0')}`
export const probeCall = (functionName, ...args) =>
  encodeFunctionData({ abi: RpcProbe.abi, functionName, args })

/** Sends from anvil's first account, and waits for the receipt, through no Ethwright code. */
export async function mine(anvil, transaction) {
  const from = anvil.accounts[0].address
  return receiptOf(anvil, await anvil.rpc('eth_sendTransaction', { from, ...transaction }))
}

export async function receiptOf(anvil, hash) {
  for (;;) {
    const receipt = await anvil.rpc('eth_getTransactionReceipt', hash)
    if (receipt) return receipt
  }
}

export async function deployProbe(anvil) {
  return (await mine(anvil, { data: RpcProbe.bytecode })).contractAddress
}

/** A loopback server for one test. `answer` writes to the response itself, or returns JSON. */
export async function serve(answer) {
  const requests = []
  const server = createServer(async (request, response) => {
    const body = JSON.parse(await text(request))
    requests.push({ body, url: request.url, headers: request.headers })
    const reply = await answer(body, response, request)
    if (reply !== undefined) response.end(JSON.stringify(reply))
  })
  await once(server.listen(0, '127.0.0.1'), 'listening')
  onTestFinished(() => {
    server.closeAllConnections()
    server.close()
  })
  return { url: `http://127.0.0.1:${server.address().port}`, requests, server }
}

/** A transport that answers with `answer`, and lists the methods that it was asked for. */
export function stubTransport(answer) {
  const methods = []
  return {
    methods,
    async request(call, options) {
      methods.push(call.method)
      return answer(call, options)
    },
  }
}

export const failed = (code, details = {}) =>
  new EthwrightError(code, details.message ?? 'failed', {
    method: 'eth_call',
    inDoubt: false,
    ...details,
  })
