import { EthwrightProvider } from '@ethwright/react'
import { StrictMode } from 'react'
import { createRoot } from 'react-dom/client'
import { App } from './app.js'
import { loadMarket } from './market.js'
import { reportOf } from './step.js'

const root = createRoot(document.getElementById('root') as HTMLElement)
try {
  const market = await loadMarket()
  // In a chunk of its own, since a real dapp carries no wallet.
  const { installDemoWallet } = await import('./demo-wallet/install.js')
  installDemoWallet(market)
  root.render(
    <StrictMode>
      <EthwrightProvider client={market.client}>
        <App market={market} />
      </EthwrightProvider>
    </StrictMode>,
  )
} catch (error) {
  root.render(
    <p className="card" data-state="failed">
      <output>The dapp could not start. {reportOf(error).text}</output>
    </p>,
  )
}
