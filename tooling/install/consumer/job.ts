// A user's program. The check compiles it outside the checkout, runs it, and judges what it returns.
import { parseAbi } from '@ethwright/abi'
import { defineContract, deploy, erc20Abi, eventFilter } from '@ethwright/contract'
import { defineDomain, defineStruct } from '@ethwright/eip712'
import { encryptKeystore, keystoreSigner } from '@ethwright/keystore'
import { installNative } from '@ethwright/native'
import { type Hex, isError, keccak256, setCryptoBackend } from '@ethwright/primitives'
import { createClient, http, webSocket } from '@ethwright/rpc-core'
import { anvil } from '@ethwright/rpc-core/chains'
import { createSender, memoryStore } from '@ethwright/sender'
import { sendTransaction } from '@ethwright/transaction'
import { verifyTypedData } from '@ethwright/verify'
import { streamLogs } from '@ethwright/watch'

interface Settings {
  readonly url: string
  readonly wsUrl: string
  readonly privateKey: Hex
  readonly bytecode: Hex
  readonly to: Hex
}

// These are exported with no annotation, so that `--declaration` has to name their types.
export const Note = defineStruct('Note', { text: 'string' })
export const app = defineDomain({ name: 'Job', chainId: anvil.id })
export const tokenAt = (address: string) => defineContract({ abi: erc20Abi, address })
export const connect = (url: string) =>
  createClient({ transport: url.startsWith('ws') ? webSocket(url) : http(url), chain: anvil })

export async function run({ url, wsUrl, privateKey, bytecode, to }: Settings) {
  const client = connect(url)
  const keystore = await encryptKeystore(privateKey, 'password', { scrypt: { N: 2 } })
  const signer = await keystoreSigner(keystore, 'password')
  const abi = parseAbi(['constructor(string name, string symbol, uint256 supply)'])
  const creation = deploy({ abi, bytecode, args: ['Coin', 'COIN', 100n] })
  const { contractAddress } = await (await sendTransaction(client, signer, creation)).wait()
  const address = contractAddress as Hex
  const token = tokenAt(address)
  const transfer = (amount: bigint) => token.write('transfer', [to, amount])

  const sends = [1n, 2n, 3n].map((amount) => sendTransaction(client, signer, transfer(amount)))
  await Promise.all(sends.map(async (sending) => (await sending).wait()))
  const sender = createSender({ client, signer, store: memoryStore(), maxFeePerGas: 10n ** 11n })
  await (await sender.submit(transfer(4n), { id: 'last' })).wait()
  await sender.close()

  const socket = connect(wsUrl)
  const amounts: bigint[] = []
  const filter = eventFilter({ abi: erc20Abi, address }, 'Transfer')
  for await (const { added, caughtUp } of streamLogs(socket, { ...filter, fromBlock: 0n })) {
    amounts.push(...added.map((event) => event.args.value))
    if (caughtUp) break
  }
  socket.close()

  const typedData = app.typedData(Note, { text: 'Hello' })
  const signature = await signer.signTypedData(typedData)
  return {
    keystore,
    token: address,
    amounts: amounts.map(Number),
    balance: Number(await client.send(token.read('balanceOf', [to]))),
    refusal: await sendTransaction(client, signer, transfer(1000n)).then(() => '', nameOfRevert),
    verified: await verifyTypedData({ address: signer.address, typedData, signature }),
    sharesBackend: sharesBackend(),
    native: await installNative(),
  }
}

/** It compiles only if another package's codes and details reach `isError`. */
function nameOfRevert(error: unknown): string | undefined {
  // @ts-expect-error No package has this code.
  isError(error, 'contract.unheard-of')
  return isError(error, 'contract.reverted') ? error.details.name : undefined
}

/** Whether a backend that is set through one package is the one with which another hashes. */
function sharesBackend(): boolean {
  setCryptoBackend({ keccak256: () => new Uint8Array(32) })
  const hashes = [keccak256('0x'), Note.hash({ text: 'Hello' })]
  setCryptoBackend({})
  return hashes.every((hash) => BigInt(hash) === 0n)
}
