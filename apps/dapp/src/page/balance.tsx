import { checksumAddress } from '@ethwright/primitives'
import { useRequest, useWallet } from '@ethwright/react'
import type { Market } from './market.js'

export function Balance({ market }: { market: Market }) {
  const { address } = useWallet()
  const read = address && market.token.read('balanceOf', [address])
  const balance = useRequest(read, { refresh: 'block', select: market.format })
  return (
    <section className="card balance" aria-label="Balance">
      <h2 id="token-name">{market.tokenName}</h2>
      <p id="balance">{balance.isSuccess ? balance.data : '–'}</p>
      <p id="account" className="mono">
        {address ? checksumAddress(address) : 'No wallet is connected'}
      </p>
    </section>
  )
}
