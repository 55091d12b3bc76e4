import { useWallet } from '@ethwright/react'
import { skipToken, useQuery } from '@tanstack/react-query'
import { fund } from './actions.js'
import type { Market } from './market.js'
import { BUSY, IDLE, type Report, reportOf, Step } from './step.js'

export function Connect({ market }: { market: Market }) {
  const { wallets, wallet, status, error, connect } = useWallet()
  const funding = useFunding(market)

  function report(): Report {
    const failure = error ?? funding.error
    if (failure) return reportOf(failure)
    if (status === 'disconnected') return IDLE
    if (!wallet || !funding.isSuccess) return BUSY
    return { state: 'done', text: `Connected to ${wallet.info?.name}` }
  }

  return (
    <Step id="connect" title="Connect a wallet" report={report()} enabled>
      {wallets.map((each) => (
        <button
          key={each.info.uuid}
          type="button"
          className="secondary"
          onClick={() => connect(each)}
        >
          {each.info.icon && <img src={each.info.icon} alt="" />}
          <span>{each.info.name}</span>
        </button>
      ))}
    </Step>
  )
}

/** The shop's gift to the connected account. It gives only what is lacking, so it can be repeated. */
export function useFunding(market: Market) {
  const { address } = useWallet()
  return useQuery({
    queryKey: ['funding', address],
    queryFn: address ? () => fund(market, address).then(() => true) : skipToken,
    staleTime: Infinity,
  })
}
