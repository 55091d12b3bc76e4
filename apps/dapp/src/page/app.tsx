import { useWallet } from '@ethwright/react'
import { Fragment } from 'react'
import { Balance } from './balance.js'
import { Connect, useFunding } from './connect.js'
import { Feed } from './feed.js'
import type { Market } from './market.js'
import { Permit, SignIn } from './signing.js'
import { Transfer } from './transfer.js'

export function App({ market }: { market: Market }) {
  const { address, signer } = useWallet()
  const funded = useFunding(market).isSuccess ? signer : undefined
  return (
    <>
      <header>
        <h1>
          Ethwright <span>dapp</span>
        </h1>
        <p className="badge">Local chain · test funds only</p>
      </header>
      <main>
        <div className="column">
          <Balance market={market} />
          <Connect market={market} />
          {/* What one account did is not shown for the next. */}
          <Fragment key={address}>
            <SignIn market={market} signer={funded} />
            <Permit market={market} signer={funded} />
            <Transfer market={market} signer={funded} />
          </Fragment>
        </div>
        <Feed market={market} />
      </main>
    </>
  )
}
