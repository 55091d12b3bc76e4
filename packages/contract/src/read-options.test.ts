import { rejectionOf } from '@ethwright/testkit'
import { expect, it } from 'vitest'
import {
  buildPermit,
  getEip712Domain,
  getErc1155Uri,
  getTokenMetadata,
  getVaultPosition,
  supportsInterface,
} from './index.js'

const token = `0x${'11'.repeat(20)}`

it.each([
  ['getTokenMetadata', (options) => getTokenMetadata(undefined, token, options)],
  ['getEip712Domain', (options) => getEip712Domain(undefined, token, options)],
  ['getErc1155Uri', (options) => getErc1155Uri(undefined, { token, id: 1 }, options)],
  [
    'getVaultPosition',
    (options) => getVaultPosition(undefined, { vault: token, owner: token }, options),
  ],
  ['supportsInterface', (options) => supportsInterface(undefined, token, '0x01020304', options)],
  ['buildPermit', (options) => buildPermit(undefined, { token }, options)],
])('%s refuses a block given in any other way than `block`', async (_, run) => {
  for (const options of [{ blockNumber: 1n }, 1n]) {
    expect((await rejectionOf(run(options))).details.path).toBe('options')
  }
})
