import {
  buildPermit,
  defineContract,
  deploy,
  erc20Abi,
  eventFilter,
  multicall,
  receiptEvents,
  simulate,
  submitPermit,
} from '@ethwright/contract'
import { printTypedData } from '@ethwright/eip712'
import { encryptKeystore, keystoreSigner, privateKeySigner } from '@ethwright/keystore'
import { checksumAddress, formatEther, isError, parseEther, toAddress } from '@ethwright/primitives'
import { createClient, getBalance, getChainId, getClientVersion, http } from '@ethwright/rpc-core'
import { createSender, memoryStore } from '@ethwright/sender'
import { createSiweMessage, generateSiweNonce, verifySiweMessage } from '@ethwright/siwe'
import { Token } from '@ethwright/testkit/contracts/Token'
import { sendTransaction } from '@ethwright/transaction'
import { streamLogs } from '@ethwright/watch'
import { startNode } from './node.js'
import { step } from './print.js'

const node = await startNode()
try {
  const client = createClient({ transport: http(node.url) })
  const chainId = await client.send(getChainId())
  const alice = privateKeySigner(node.accounts[0].privateKey)
  // A cheap key derivation keeps the tour quick. Leave the option out for a real key.
  const file = await encryptKeystore(node.accounts[1].privateKey, 'tour', { scrypt: { N: 4096 } })
  const bob = await keystoreSigner(file, 'tour')
  step('Connect to a local node, with a key and a keystore', {
    node: await client.send(getClientVersion()),
    chain: chainId,
    Alice: checksumAddress(alice.address),
    Bob: checksumAddress(bob.address),
  })

  const payment = await sendTransaction(client, alice, {
    to: bob.address,
    value: parseEther('1.5'),
  })
  await payment.wait()
  const ether = await client.send(getBalance(bob.address))
  step('Send ether', { transaction: payment.hash, 'Bob has': `${formatEther(ether)} ETH` })

  const deployment = deploy({ ...Token, args: ['Tour Token', 'TOUR', parseEther('1000')] })
  const { contractAddress } = await (await sendTransaction(client, alice, deployment)).wait()
  const token = defineContract({ abi: erc20Abi, address: toAddress(contractAddress ?? '') })
  step('Deploy an OpenZeppelin ERC-20', { address: checksumAddress(token.address) })

  // Reads and writes are plain values. Only a client turns them into requests.
  const reads = [token.read('symbol'), token.read('balanceOf', [alice.address])] as const
  const [symbol, balance] = await multicall(client, reads)
  const tokens = (amount: bigint) => `${formatEther(amount)} ${symbol}`
  step('Read it', { 'Alice has': tokens(balance) })

  const transfer = token.write('transfer', [bob.address, parseEther('25')])
  const wouldSucceed = await client.send(simulate(transfer, { from: alice.address }))
  const receipt = await (await sendTransaction(client, alice, transfer)).wait()
  const events = receiptEvents(token, receipt, 'Transfer')
  step('Simulate a transfer, send it and decode its events', {
    simulated: wouldSucceed,
    'gas used': receipt.gasUsed,
    events: events.map(({ name, args }) => `${name} of ${tokens(args.value)} to ${args.to}`),
  })

  try {
    await sendTransaction(client, bob, token.write('transfer', [alice.address, parseEther('26')]))
  } catch (error) {
    if (!isError(error, 'contract.reverted')) throw error
    const { name, args } = error.details
    step('Overspend, and be told why before anything is sent', { error: name, arguments: args })
  }

  const permit = await buildPermit(client, {
    token: token.address,
    owner: alice.address,
    spender: bob.address,
    value: parseEther('10'),
    deadline: Math.floor(Date.now() / 1000) + 3600,
  })
  const signature = await alice.signTypedData(permit)
  await (await sendTransaction(client, bob, submitPermit(permit, signature))).wait()
  const allowance = await client.send(token.read('allowance', [alice.address, bob.address]))
  step('Show a permit, and sign exactly that', {
    shown: printTypedData(permit),
    allowance: tokens(allowance),
  })

  const site = { domain: 'example.com', nonce: generateSiweNonce() }
  const message = createSiweMessage({
    ...site,
    address: bob.address,
    uri: 'https://example.com',
    chainId,
  })
  const session = await verifySiweMessage({
    ...site,
    message,
    signature: await bob.signMessage(message),
    client,
  })
  step('Sign in', { as: checksumAddress(session.address) })

  const sender = createSender({
    client,
    signer: alice,
    store: memoryStore(),
    maxFeePerGas: 10n ** 11n,
  })
  const payout = token.write('transfer', [bob.address, parseEther('5')])
  await sender.submit(payout, { id: 'invoice-1' })
  await (await sender.submit(payout, { id: 'invoice-1' })).wait()
  await sender.close()
  const paid = await client.send(token.read('balanceOf', [bob.address]))
  step('Queue one payout twice, and pay it once', { 'Bob has': tokens(paid) })

  const toBob = eventFilter(token, 'Transfer', { to: bob.address })
  for await (const { added, removed } of streamLogs(client, { ...toBob, fromBlock: 0n })) {
    if (removed.length) {
      step('Reorg the last block away', {
        retracted: removed.map(({ args }) => tokens(args.value)),
      })
      break
    }
    step("Stream Bob's transfers", {
      added: added.map(({ args }) => tokens(args.value)).join(', '),
    })
    await node.orphanLastBlock()
  }
} finally {
  await node.stop()
}
