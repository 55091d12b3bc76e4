import { permit, signIn } from './actions.js'
import { type SigningProps, Step, useAction, useMoveToChain } from './step.js'

export function SignIn({ market, signer }: SigningProps) {
  const action = useAction(signer, (account) => signIn(market, account))
  return (
    <Step id="sign-in" title="Sign in" {...action}>
      <p className="hint">Prove to the server that the account is yours.</p>
      <button type="submit">Sign in with Ethereum</button>
    </Step>
  )
}

export function Permit({ market, signer }: SigningProps) {
  const moveToChain = useMoveToChain(market)
  const action = useAction(signer, (account, form) => permit(market, account, form, moveToChain))
  return (
    <Step id="permit" title="Let the shop spend" {...action}>
      <label className="wide">
        Allowance <input name="amount" defaultValue="25" inputMode="decimal" />
      </label>
      <label className="check">
        <input name="unlimited" type="checkbox" /> Unlimited
      </label>
      <button type="submit">Sign a permit</button>
    </Step>
  )
}
