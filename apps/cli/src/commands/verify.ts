import { checksumAddress, toAddress } from '@ethwright/primitives'
import type { Client } from '@ethwright/rpc-core'
import { explainSignature } from '@ethwright/verify'
import { type NodeOptions, withNode } from '../connect.js'
import { EXIT, Failure } from '../failure.js'
import { parseHex, readHexOrFile } from '../input/file.js'
import { explain, withChecksums } from '../output/explain.js'
import { printResult } from '../output/print.js'
import { readTypedData, review, type TypedDataOptions } from './typed-data.js'

interface VerifyOptions extends TypedDataOptions, NodeOptions {
  readonly address: string
  readonly signature: string
}

const METHODS = {
  key: 'by its key',
  erc1271: 'by its contract (ERC-1271)',
  erc6492: 'by its contract, once that is deployed (ERC-6492)',
}

export async function verify(file: string, options: VerifyOptions): Promise<void> {
  const address = toAddress(options.address, '--address')
  const typedData = await readTypedData(file, options)
  const { digest: hash, warnings } = await review(typedData, options)
  const elsewhere = warnings.find(({ code }) => code === 'unexpected-chain-id')
  if (elsewhere) throw new Failure(elsewhere.message)
  const signature = parseHex(await readHexOrFile(options.signature), '--signature')
  const judge = (client?: Client) => explainSignature({ address, hash, signature, client })

  // A key's own signature needs no node, so one that is down cannot fail it.
  let verdict = await judge()
  if (!verdict.valid && options.rpcUrl) {
    // One address can be two contracts, with different owners, on two chains.
    const chain = options.chain ?? typedData.domain.chainId?.toString()
    verdict = await withNode({ ...options, chain }, judge).catch((error) => {
      if (error instanceof Failure && error.exitCode === EXIT.usage) throw error
      throw new Failure(explain(error), EXIT.unknownOutcome)
    })
  }
  if (verdict.valid) {
    const line = `valid: signed for ${checksumAddress(address)} ${METHODS[verdict.method]}`
    return printResult(options, verdict, [line])
  }
  await printResult(options, verdict, [])
  const hint = options.rpcUrl ? '' : ' (pass --rpc-url if it is a smart account)'
  throw new Failure(`Not valid. ${withChecksums(verdict.message)}${hint}`)
}
