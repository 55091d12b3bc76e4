import { hashTypedData } from '@ethwright/eip712'
// Its main entry point does not load in Node under the `browser` condition.
import { TypedDataEncoder } from 'ethers/hash'
import { TypedData } from 'ox'
import * as viem from 'viem'
import { flat, randomAddress, randomHex } from '../random.js'
import { contender, race } from './race.js'

const types = {
  Person: [
    { name: 'name', type: 'string' },
    { name: 'wallet', type: 'address' },
  ],
  Mail: [
    { name: 'from', type: 'Person' },
    { name: 'to', type: 'Person' },
    { name: 'contents', type: 'string' },
  ],
}

/** The example of EIP-712, with a new message in it. Its types are a new object each time, too. */
const mail = () =>
  flat({
    domain: {
      name: 'Ether Mail',
      version: '1',
      chainId: 1,
      verifyingContract: '0xCcCCccccCCCCcCCCCCCcCcCccCcCCCcCcccccccC' as const,
    },
    types,
    primaryType: 'Mail' as const,
    message: {
      from: { name: `Cow ${randomHex(4)}`, wallet: randomAddress() },
      to: { name: `Bob ${randomHex(4)}`, wallet: randomAddress() },
      contents: `Hello, ${randomHex(4)}!`,
    },
  })

export function hashMail() {
  return race<ReturnType<typeof mail>>({
    input: mail,
    batch: 50,
    contenders: {
      ethwright: contender((data) => hashTypedData(data)),
      viem: contender((data) => viem.hashTypedData(data)),
      ox: contender((data) => TypedData.getSignPayload(data)),
      ethers: contender((data) => TypedDataEncoder.hash(data.domain, data.types, data.message)),
    },
  })
}
