// A payout service, run as a process of its own by `startWorker`. It submits every payout each time
// it starts, as a real one would after a crash. Node runs this file as it is, so it has no types.
import { privateKeySigner } from '@ethwright/keystore/signers'
import { createClient, http } from '@ethwright/rpc-core'
import { createSender } from '@ethwright/sender'
import { postgresStore } from '@ethwright/sender/postgres'
import { sqliteStore } from '@ethwright/sender/sqlite'
import pg from 'pg'

const { url, key, file, database, payees, options, freezeAtSignature } = JSON.parse(process.argv[1])
// The test may end by SIGKILL too.
process.stdin.on('close', () => process.exit(1)).resume()

const local = privateKeySigner(key)
let signatures = 0
const signer = {
  address: local.address,
  signTransaction(transaction) {
    // The worst moment to stall: a nonce is chosen and not yet stored.
    if (++signatures === freezeAtSignature) {
      console.log('frozen')
      process.kill(process.pid, 'SIGSTOP')
    }
    return local.signTransaction(transaction)
  },
}

const store = file ? sqliteStore(file) : postgresStore(new pg.Pool({ ...database, max: 3 }))
const sender = createSender({
  client: createClient({
    transport: http(url),
    chain: { id: 31337 },
    pollInterval: 25,
    retry: { delay: 5 },
  }),
  signer,
  store: {
    async open(owner) {
      const queue = await store.open(owner)
      async function commit(position, jobs) {
        const isStored = await queue.commit(position, jobs)
        if (!isStored) console.log('fenced')
        return isStored
      }
      return { ...queue, commit }
    },
  },
  maxFeePerGas: 10n ** 12n,
  onStatus: ({ state }) => console.log(state),
  ...options,
})
console.log('started')
const jobs = await Promise.all(payees.map((to) => sender.submit({ to, value: 1n }, { id: to })))
await Promise.all(jobs.map((job) => job.wait({ final: true })))
await sender.close()
console.log('finished')
process.exit(0)
