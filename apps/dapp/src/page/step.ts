import { isError } from '@ethwright/primitives'
import { find } from './dom.js'

type State = 'idle' | 'busy' | 'done' | 'refused' | 'failed'

/** One of the page's forms, with the line under it that says how it went. */
export class Step {
  readonly form: HTMLFormElement

  constructor(id: string) {
    this.form = find(`#${id}`)
  }

  set enabled(isEnabled: boolean) {
    find<HTMLFieldSetElement>('fieldset', this.form).disabled = !isEnabled
  }

  show(state: State, text = ''): void {
    this.form.dataset.state = state
    find('output', this.form).textContent = text
  }

  /** Runs `action` on each submission, and shows the text that it gives or why it failed. */
  onSubmit(action: (data: FormData) => Promise<string>): void {
    let isRunning = false
    this.form.addEventListener('submit', async (event) => {
      event.preventDefault()
      // A double click must not pay twice.
      if (isRunning) return
      isRunning = true
      this.show('busy', 'Waiting for the wallet and the chain…')
      try {
        this.show('done', await action(new FormData(this.form, event.submitter)))
      } catch (error) {
        this.fail(error)
      }
      isRunning = false
    })
  }

  fail(error: unknown): void {
    if (isError(error, 'wallet.user-rejected')) this.show('refused', 'You declined in the wallet.')
    else this.show('failed', error instanceof Error ? error.message : `${error}`)
  }
}
