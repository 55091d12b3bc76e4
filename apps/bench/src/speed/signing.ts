import { generatePrivateKey, privateKeySigner } from '@ethwright/keystore'
import { type Hex, recoverAddress, signHash } from '@ethwright/primitives'
import { parseTransaction, serializeTransaction } from '@ethwright/transaction'
import * as ethers from 'ethers'
import { Secp256k1, Signature, TxEnvelopeEip1559 } from 'ox'
import * as viem from 'viem'
import { privateKeyToAccount } from 'viem/accounts'
import { flat, randomAddress, randomAmount, randomBelow, randomHex, toWord } from '../random.js'
import { contender, race } from './race.js'

/** An ERC-20 transfer. */
const payment = () => ({
  chainId: 1,
  nonce: 1 + randomBelow(100_000),
  to: randomAddress(),
  data: flat<Hex>(
    `0xa9059cbb${toWord(randomAddress()).slice(2)}${toWord(randomAmount()).slice(2)}`,
  ),
  gas: BigInt(50_000 + randomBelow(50_000)),
  maxFeePerGas: BigInt(2e9 + randomBelow(1e11)),
  maxPriorityFeePerGas: BigInt(1 + randomBelow(2e9)),
})

/** The same payment as each library spells it, so that none is timed renaming fields. */
function spellings() {
  const { gas, nonce, ...rest } = payment()
  return {
    ours: { ...rest, nonce, gasLimit: gas },
    viem: { ...rest, nonce, gas },
    ox: { ...rest, nonce: BigInt(nonce), gas },
  }
}

export function parseSigned() {
  // Parsing recovers no key, so any scalars in range stand for a signature.
  const scalar = (): Hex => `0x${1 + randomBelow(6)}${randomHex(32).slice(3)}`
  const signature = () => ({ r: scalar(), s: scalar(), yParity: randomBelow(2) ? 1 : 0 }) as const
  const same = (...fields: unknown[]) => fields.map((field) => BigInt(field as string))
  return race<Hex>({
    input: () => flat(serializeTransaction({ ...spellings().ours, signature: signature() })),
    batch: 200,
    contenders: {
      ethwright: contender(
        (hex) => parseTransaction(hex),
        (t) => same(t.nonce, t.to, t.data, t.gasLimit, t.maxFeePerGas, t.signature?.s),
      ),
      viem: contender(
        (hex) => viem.parseTransaction(hex),
        (t) => same(t.nonce, t.to, t.data, t.gas, t.maxFeePerGas, t.s),
      ),
      ox: contender(
        (hex) => TxEnvelopeEip1559.deserialize(hex as TxEnvelopeEip1559.Serialized),
        (t) => same(t.nonce, t.to, t.data, t.gas, t.maxFeePerGas, t.s),
      ),
      ethers: contender(
        (hex) => ethers.Transaction.from(hex),
        (t) => same(t.nonce, t.to, t.data, t.gasLimit, t.maxFeePerGas, t.signature?.s),
      ),
    },
  })
}

export function signMany() {
  const privateKey = generatePrivateKey()
  const signer = privateKeySigner(privateKey)
  const account = privateKeyToAccount(privateKey)
  const key = new ethers.SigningKey(privateKey)
  return race<ReturnType<typeof spellings>>({
    input: spellings,
    pace: { warmUp: { iterations: 100 }, turn: { time: 10 }, rounds: 61 },
    batch: 20,
    contenders: {
      ethwright: contender(({ ours }) => signer.signTransaction(ours)),
      viem: contender((input) => account.signTransaction(input.viem)),
      ox: contender(({ ox }) => {
        const payload = TxEnvelopeEip1559.getSignPayload(ox as TxEnvelopeEip1559.TxEnvelopeEip1559)
        const signature = Secp256k1.sign({ payload, privateKey, extraEntropy: false })
        return TxEnvelopeEip1559.serialize(ox, { signature })
      }),
      ethers: contender(({ ours }) => {
        const transaction = ethers.Transaction.from(ours)
        transaction.signature = key.sign(transaction.unsignedHash)
        return transaction.serialized
      }),
    },
  })
}

export function recoverSigner() {
  const input = () => {
    const hash = randomHex(32)
    const signature = flat(signHash(hash, randomHex(32)))
    return { hash, signature, parts: Signature.fromHex(signature) }
  }
  const lowercase = (address: string) => address.toLowerCase()
  return race<ReturnType<typeof input>>({
    input,
    batch: 20,
    contenders: {
      ethwright: contender(({ hash, signature }) => recoverAddress(hash, signature)),
      viem: contender(({ hash, signature }) => viem.recoverAddress({ hash, signature }), lowercase),
      ox: contender(
        ({ hash, parts }) => Secp256k1.recoverAddress({ payload: hash, signature: parts }),
        lowercase,
      ),
      ethers: contender(({ hash, signature }) => ethers.recoverAddress(hash, signature), lowercase),
    },
  })
}
