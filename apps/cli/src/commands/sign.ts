import { checksumAddress } from '@ethwright/primitives'
import { type AccountOptions, openSigner } from '../account.js'
import { Failure } from '../failure.js'
import { note, printResult } from '../output/print.js'
import { confirm } from '../terminal.js'
import { readTypedData, reviewInWords, type TypedDataOptions } from './typed-data.js'

export async function sign(
  file: string,
  options: TypedDataOptions & AccountOptions & { readonly yes?: boolean },
): Promise<void> {
  const { digest, warnings, lines } = await reviewInWords(
    await readTypedData(file, options),
    options,
  )
  const unbound = warnings.find(({ code }) => /^(unexpected|missing)-chain-id$/.test(code))
  if (unbound && options.chain !== undefined) {
    throw new Failure(`${unbound.message}; nothing was signed`)
  }
  const signer = await openSigner(options)
  const { address } = signer
  note([`signer: ${checksumAddress(address)}`, ...lines])
  await confirm('Sign this?', options)
  // The digest was computed here, from the very data that was shown.
  const signature = await signer.signHash(digest)
  signer.destroy()
  await printResult(options, { address, digest, signature, warnings }, [signature])
}
