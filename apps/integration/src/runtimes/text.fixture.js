// Uses the packages where they make text from bytes: keys, files, replies, reverts and gateways.
import assert from 'node:assert/strict'
import { decodeParameters, encodeParameters } from '@ethwright/abi'
import { deploy, erc20Transfer, getTokenMetadata } from '@ethwright/contract'
import { parsePaymentUri } from '@ethwright/eip681'
import { parseTypedData } from '@ethwright/eip712'
import { resolveContentHash, withOffchainLookup } from '@ethwright/ens'
import { createHdKeystore, encryptKeystore, keystoreSigner } from '@ethwright/keystore'
import { installNative } from '@ethwright/native'
import { bytesToHex, decodeJson, keccak256, textToBytes } from '@ethwright/primitives'
import { call, createClient, http, webSocket } from '@ethwright/rpc-core'
import { mainnet } from '@ethwright/rpc-core/chains'
import { setCode } from '@ethwright/rpc-core/dev'
import { createSender, memoryStore } from '@ethwright/sender'
import {
  createSiweMessage,
  generateSiweNonce,
  inspectSiweMessage,
  verifySiweMessage,
} from '@ethwright/siwe'
import { Token } from '@ethwright/testkit/contracts/Token'
import { sendTransaction } from '@ethwright/transaction'
import { verifyTypedData } from '@ethwright/verify'
import { createWalletProvider } from '@ethwright/wallet'
import { streamLogs } from '@ethwright/watch'

const TEXT = 'Grüße, 世界 🌍'
const hex = bytesToHex(textToBytes(TEXT))
const to = `0x${'b0'.repeat(20)}`
const { url, wsUrl, privateKey } = JSON.parse(process.env.SETTINGS)
const client = createClient({ transport: http(url), pollInterval: 10 })
const answering = (request) => createClient({ transport: { request }, chain: mainnet })

// Files, keys and signatures.
assert.equal(decodeJson(Buffer.from(`\ufeff"${TEXT}"`, 'utf16le')), TEXT)
assert.equal(decodeParameters(['string'], encodeParameters(['string'], [TEXT]))[0], TEXT)
assert.equal(parsePaymentUri(`ethereum:${to}?value=1e3`).value, 1000n)
const cheap = { scrypt: { N: 2 } }
const file = textToBytes(await encryptKeystore(privateKey, TEXT, cheap))
const signer = await keystoreSigner(file, TEXT)
const { address } = signer
const hd = await createHdKeystore(`${'test '.repeat(11)}junk`, TEXT, cheap)
assert.ok(hd.serialize().includes(address.slice(2)))
const note = { types: { N: [{ name: 't', type: 'string' }] }, domain: {}, message: { t: TEXT } }
const typedData = parseTypedData(textToBytes(JSON.stringify(note)))
const signature = await signer.signTypedData(typedData)
assert.equal(await verifyTypedData({ address, typedData, signature }), true)

const site = { domain: 'example.com', nonce: generateSiweNonce() }
const message = createSiweMessage({ ...site, uri: 'https://example.com', address, chainId: 1 })
const shown = []
const approve = (request) => shown.push(request.text) > 0
const wallet = createWalletProvider({ client, signers: [signer], approve })
await wallet.request({ method: 'eth_requestAccounts' })
await wallet.request({ method: 'personal_sign', params: [hex, address] })
assert.equal(shown.at(-1), TEXT)
assert.equal(inspectSiweMessage(textToBytes(message)).valid, true)
await verifySiweMessage({ ...site, message, signature: await signer.signMessage(message) })

// A node, over both kinds of connection.
const creation = await sendTransaction(client, signer, deploy({ ...Token, args: [TEXT, 'T', 9n] }))
const { contractAddress: token } = await creation.wait()
const socket = createClient({ transport: webSocket(wsUrl) })
assert.equal((await getTokenMetadata(socket, token)).name, TEXT)
socket.close()
const sender = createSender({ client, signer, store: memoryStore(), maxFeePerGas: 10n ** 12n })
await (await sender.submit(erc20Transfer({ token, to, amount: 1n }), { id: TEXT })).wait()
await sender.close()
for await (const { added } of streamLogs(client, { address: token, fromBlock: 0n })) {
  assert.equal(added.length, 2)
  break
}

// A token whose name is a bytes32, and a contract that reverts with its call's data.
await client.send(setCode(to, `0x7f${hex.slice(2).padEnd(64, '0')}5f5260205ff3`))
assert.equal((await getTokenMetadata(client, to)).name, TEXT)
await client.send(setCode(to, '0x365f5f37365ffd'))
const data = `0x08c379a0${encodeParameters(['string'], [TEXT]).slice(2)}`
const failure = await sendTransaction(client, signer, { to, data }).catch((error) => error)
assert.deepEqual(failure.details.args, [TEXT])

// A gateway's reply, and base 58 from a dependency. The content hash is ENSIP-7's example.
const lookup = encodeParameters(
  ['address', 'string[]', 'bytes', 'bytes4', 'bytes'],
  [to, [url], '0x', '0x12345678', '0x'],
)
const read = withOffchainLookup(call({ to, data: `0x556f1830${lookup.slice(2)}` }), {
  allowUrl: () => true,
  fetch: async () => new Response(JSON.stringify({ data: hex, TEXT })),
})
const callback = await client.send(read).catch((error) => error)
assert.ok(callback.details.data.includes(hex.slice(2)))
const record = '0xe3010170122029f2d17be6139079dc48696d1f582a8530eb9805b561eda517e22a892c7e3f1f'
const resolved = encodeParameters(['bytes', 'address'], [encodeParameters(['bytes'], [record]), to])
const ens = answering(async () => resolved)
const { uri } = await resolveContentHash(ens, 'bücher.eth')
assert.equal(uri, 'ipfs://QmRAQB6YaCyidP37UdDnjFY5vQuiBrcqdyoW1CuDgwxkD4')

const hash = keccak256(hex)
await installNative()
assert.equal(keccak256(hex), hash)
