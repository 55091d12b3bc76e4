// What each runtime runs. It uses only the packages and what the web platform has.
import { defineContract, deploy } from '@ethwright/contract'
import { encryptKeystore, keystoreSigner } from '@ethwright/keystore'
import { createClient, http } from '@ethwright/rpc-core'
import { sendTransaction } from '@ethwright/transaction'

export async function run({ url, keystore, password, privateKey, token: artifact, to }) {
  const client = createClient({ transport: http(url) })
  const signer = await keystoreSigner(keystore, password)
  const send = async (operation) => (await sendTransaction(client, signer, operation)).wait()

  const { contractAddress } = await send(deploy({ ...artifact, args: ['Tökén', 'T', 100n] }))
  const token = defineContract({ abi: artifact.abi, address: contractAddress })
  await send(token.write('transfer', [to, 7n]))
  const refusal = await send(token.write('transfer', [to, 1000n])).catch((error) => error)
  return JSON.stringify({
    runtime: navigator.userAgent,
    token: contractAddress,
    name: await client.send(token.read('name')),
    refusal: refusal.details.name,
    keystore: await encryptKeystore(privateKey, password, { scrypt: { N: 1024 } }),
  })
}
