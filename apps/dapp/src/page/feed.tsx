import { eventFilter } from '@ethwright/contract'
import { type Address, checksumAddress, zeroAddress } from '@ethwright/primitives'
import { useEvents } from '@ethwright/react'
import type { Market } from './market.js'

const MOST_ROWS = 50
const LABELS = {
  idle: '',
  loading: 'Loading',
  live: 'Live',
  reconnecting: 'Reconnecting',
  failed: 'Stopped',
}

/** The newest transfers on the chain. Those that a reorg orphans leave the list. */
export function Feed({ market }: { market: Market }) {
  const filter = eventFilter(market.token, 'Transfer')
  const { events, status, error } = useEvents(filter, { fromBlock: 0n, limit: MOST_ROWS })
  return (
    <section className="card feed" aria-labelledby="feed-title" data-state={status}>
      <h2 id="feed-title">
        Transfers{' '}
        <span id="feed-status" className={`badge ${status}`}>
          {LABELS[status]}
        </span>
      </h2>
      {status === 'failed' && <output>{error?.message}</output>}
      <ol id="transfers" aria-live="polite">
        {events.toReversed().map(({ args, blockHash, blockNumber, logIndex }) => (
          <li key={`${blockHash}-${logIndex}`}>
            <strong>{market.format(args.value)}</strong>
            <span className="block">Block {blockNumber}</span>
            <span className="parties mono">
              <Party address={args.from} shop={market.shop} />
              <Party address={args.to} shop={market.shop} />
            </span>
          </li>
        ))}
      </ol>
    </section>
  )
}

function Party({ address, shop }: { address: Address; shop: Address }) {
  const full = checksumAddress(address)
  const known = { [shop]: 'Shop', [zeroAddress]: 'Minted' }[address]
  return (
    <span className="party" title={full}>
      {known ?? `${full.slice(0, 8)}…${full.slice(-6)}`}
    </span>
  )
}
