import {
  decryptKeystore,
  encryptKeystore,
  generateMnemonic,
  generatePrivateKey,
  mnemonicSigner,
} from '@ethwright/keystore'
import { decryptKeystoreJson, HDNodeWallet } from 'ethers'
import { Address, Mnemonic, Secp256k1 } from 'ox'
import { mnemonicToAccount } from 'viem/accounts'
import { contender, race } from './race.js'

const lowercase = (address: string) => address.toLowerCase()

/** From a phrase to the address of its first account. */
export function openPhrase() {
  return race<string>({
    input: () => generateMnemonic(),
    batch: 3,
    contenders: {
      ethwright: contender((phrase) => mnemonicSigner(phrase).address),
      viem: contender((phrase) => mnemonicToAccount(phrase).address, lowercase),
      ox: contender((phrase) => {
        const privateKey = Mnemonic.toPrivateKey(phrase)
        return Address.fromPublicKey(Secp256k1.getPublicKey({ privateKey }))
      }, lowercase),
      ethers: contender((phrase) => HDNodeWallet.fromPhrase(phrase).address, lowercase),
    },
  })
}

/** One file serves every round, since no library remembers a derived key. */
export async function openKeystore() {
  const password = 'correct horse'
  const file = await encryptKeystore(generatePrivateKey(), password)
  return race<string>({
    input: () => file,
    batch: 1,
    pace: { warmUp: {}, turn: {}, rounds: 5 },
    contenders: {
      ethwright: contender((text) => decryptKeystore(text, password)),
      ethers: contender(
        (text) => decryptKeystoreJson(text, password),
        ({ privateKey }) => privateKey,
      ),
    },
  })
}
