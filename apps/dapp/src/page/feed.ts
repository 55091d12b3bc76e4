import { eventFilter } from '@ethwright/contract'
import { type Address, checksumAddress, isError, zeroAddress } from '@ethwright/primitives'
import type { Log } from '@ethwright/rpc-core'
import { streamLogs } from '@ethwright/watch'
import { element, find } from './dom.js'
import type { Market } from './market.js'

const MOST_ROWS = 50

/** Keeps the list of transfers equal to the chain's, and calls `onChange` whenever it changes. */
export async function followTransfers(market: Market, onChange: () => void): Promise<void> {
  const list = find('#transfers')
  const showStatus = (state: 'Live' | 'Reconnecting') => {
    Object.assign(find('#feed-status'), {
      textContent: state,
      className: `badge ${state.toLowerCase()}`,
    })
  }
  const idOf = (log: Log) => `log-${log.blockHash}-${log.logIndex}`
  const party = (address: Address) => {
    const full = checksumAddress(address)
    const known = address === market.shop ? 'Shop' : address === zeroAddress ? 'Minted' : undefined
    const label = element('span', 'party', known ?? `${full.slice(0, 8)}…${full.slice(-6)}`)
    return Object.assign(label, { title: full })
  }

  const updates = streamLogs(market.client, {
    ...eventFilter(market.token, 'Transfer'),
    fromBlock: 0n,
    // A development chain makes no block while it is idle.
    onError: (error) => showStatus(isError(error, 'watch.head-stalled') ? 'Live' : 'Reconnecting'),
  })
  for await (const { removed, added } of updates) {
    showStatus('Live')
    for (const log of removed) document.getElementById(idOf(log))?.remove()
    for (const log of added) {
      const { from, to, value } = log.args
      const row = element('li', '', [
        element('strong', '', market.format(value)),
        element('span', 'block', `Block ${log.blockNumber}`),
        element('span', 'parties mono', [party(from), party(to)]),
      ])
      list.prepend(Object.assign(row, { id: idOf(log) }))
    }
    while (list.children.length > MOST_ROWS) list.lastElementChild?.remove()
    if (removed.length || added.length) onChange()
  }
}
