import { startAnvil } from '@ethwright/testkit'
import { Token } from '@ethwright/testkit/contracts/Token'
import { BrowserProvider, ContractFactory, verifyMessage, verifyTypedData } from 'ethers'
import { createWalletClient, custom, getAddress, publicActions } from 'viem'
import { privateKeyToAccount } from 'viem/accounts'
import { foundry } from 'viem/chains'
import { afterAll, expect, it, onTestFinished } from 'vitest'
import { mail, openWallet } from './site.fixture.js'

const anvil = await startAnvil()
const [alice, bob] = anvil.accounts
afterAll(anvil.stop)

it("serves viem's wallet client", async () => {
  const wallet = openWallet(anvil)
  const client = createWalletClient({
    chain: foundry,
    transport: custom(wallet.provider),
    pollingInterval: 20,
  }).extend(publicActions)
  const [account] = await client.requestAddresses()
  const local = privateKeyToAccount(alice.privateKey)
  await client.switchChain({ id: foundry.id })
  expect(await client.signMessage({ account, message: 'héllo' })).toBe(
    await local.signMessage({ message: 'héllo' }),
  )
  expect(await client.signTypedData({ account, ...mail() })).toBe(await local.signTypedData(mail()))

  const { abi, bytecode } = Token
  const mined = async (hash) => client.waitForTransactionReceipt({ hash: await hash })
  const { contractAddress: address } = await mined(
    client.deployContract({ account, abi, bytecode, args: ['T', 'T', 9n] }),
  )
  const transfer = (amount) =>
    client.writeContract({
      account,
      abi,
      address,
      functionName: 'transfer',
      args: [bob.address, amount],
    })
  await mined(transfer(4n))
  expect(
    await client.readContract({ abi, address, functionName: 'balanceOf', args: [bob.address] }),
  ).toBe(4n)
  await expect(transfer(10n)).rejects.toThrow('ERC20InsufficientBalance')
  await expect(client.sendTransaction({ account, value: 1n })).rejects.toThrow('to: is missing')

  wallet.answer = () => false
  await expect(client.signMessage({ account, message: 'no' })).rejects.toMatchObject({
    name: 'UserRejectedRequestError',
  })
})

it("serves ethers' browser provider", async () => {
  const wallet = openWallet(anvil)
  const provider = new BrowserProvider(wallet.provider, undefined, {
    pollingInterval: 20,
    cacheTimeout: -1,
  })
  onTestFinished(() => provider.destroy())
  const signer = await provider.getSigner()
  const { domain, types, message } = mail()
  expect(verifyMessage('héllo', await signer.signMessage('héllo'))).toBe(getAddress(alice.address))
  expect(
    verifyTypedData(domain, types, message, await signer.signTypedData(domain, types, message)),
  ).toBe(getAddress(alice.address))

  const token = await new ContractFactory(Token.abi, Token.bytecode, signer).deploy('T', 'T', 9n)
  await token.waitForDeployment()
  const amounts = []
  await token.on('Transfer', (_from, _to, amount) => amounts.push(amount))
  // ethers does not say when its subscription has started.
  const transferAndLook = async () => {
    await (await token.transfer(alice.address, 1n)).wait()
    return amounts
  }
  await expect.poll(transferAndLook).toContain(1n)
  await token.removeAllListeners()
  await (await token.transfer(bob.address, 4n)).wait()
  expect(await token.balanceOf(bob.address)).toBe(4n)

  wallet.answer = () => false
  await expect(signer.sendTransaction({ to: bob.address })).rejects.toMatchObject({
    code: 'ACTION_REJECTED',
  })
})
