import type { Address } from '@ethwright/primitives'
import type { Transfer } from '@ethwright/transfers'
import type { Cursor, StreamUpdate } from '@ethwright/watch'
import Database from 'libsql'

/** Ether, or a token's address. */
export type Asset = Address | 'ether'

export interface Withdrawal {
  readonly id: string
  readonly user: string
  readonly asset: Asset
  readonly recipient: Address
  readonly amount: bigint
}

/** How a withdrawal ended. Only one that `failed` is given back to its user. */
export type Outcome = 'paid' | 'failed' | 'doubtful'

export type Ledger = ReturnType<typeof openLedger>

// Amounts are text, since SQLite's integers end at 9.2 ether.
const SCHEMA = `
  PRAGMA busy_timeout = 10000;
  PRAGMA journal_mode = WAL;
  PRAGMA synchronous = FULL;
  CREATE TABLE IF NOT EXISTS users (name TEXT PRIMARY KEY, address TEXT NOT NULL UNIQUE);
  CREATE TABLE IF NOT EXISTS entries (
    id TEXT, address TEXT, asset TEXT NOT NULL, amount TEXT NOT NULL, PRIMARY KEY (id, address));
  CREATE TABLE IF NOT EXISTS withdrawals (
    id TEXT PRIMARY KEY, user TEXT NOT NULL, asset TEXT NOT NULL, recipient TEXT NOT NULL,
    amount TEXT NOT NULL, state TEXT NOT NULL DEFAULT 'open');
  CREATE TABLE IF NOT EXISTS progress (id INTEGER PRIMARY KEY, cursor TEXT NOT NULL);
  CREATE INDEX IF NOT EXISTS entries_by_address ON entries (address, asset);
  CREATE INDEX IF NOT EXISTS withdrawals_by_user ON withdrawals (user, asset);
  CREATE INDEX IF NOT EXISTS withdrawals_by_state ON withdrawals (state)`

/** The books. Each change is one database transaction, so the process may die at any moment. */
export function openLedger(path: string) {
  const db = new Database(path)
  db.exec(SCHEMA)
  const run = (sql: string, ...values: string[]) => db.prepare(sql).run(values)
  const all = <Row>(sql: string, ...values: string[]) => db.prepare(sql).all(values) as Row[]
  const amounts = (sql: string, ...values: string[]) =>
    all<{ amount: string }>(sql, ...values).map(({ amount }) => BigInt(amount))
  const sum = (list: bigint[]) => list.reduce((total, amount) => total + amount, 0n)
  // It takes the write lock first, so that two requests cannot both spend one balance.
  const atomically = (work: () => void) => db.transaction(work).immediate()

  function book(id: string, address: Address, asset: Asset, amount: bigint) {
    run('INSERT INTO entries VALUES (?, ?, ?, ?)', id, address, asset, `${amount}`)
  }

  function withdrawals(where: string, ...values: string[]): Withdrawal[] {
    const sql = `SELECT id, user, asset, recipient, amount FROM withdrawals WHERE ${where} ORDER BY rowid`
    return all<Withdrawal>(sql, ...values).map((row) => ({ ...row, amount: BigInt(row.amount) }))
  }

  /** What a user has deposited, less what they have withdrawn or are withdrawing. */
  function owed(user: string, asset: Asset): bigint {
    const entries =
      'SELECT amount FROM entries JOIN users USING (address) WHERE name = ? AND asset = ?'
    const deposits = amounts(entries, user, asset).filter((amount) => amount > 0n)
    const taken = withdrawals("user = ? AND asset = ? AND state != 'failed'", user, asset)
    return sum(deposits) - sum(taken.map(({ amount }) => amount))
  }

  return {
    owed,
    close: () => void db.close(),

    /** What an address of ours holds on the chain. */
    held: (address: Address, asset: Asset) =>
      sum(amounts('SELECT amount FROM entries WHERE address = ? AND asset = ?', address, asset)),

    addUser: (name: string, address: Address) =>
      run('INSERT INTO users VALUES (?, ?)', name, address),
    isDepositAddress: (address: Address) =>
      all('SELECT 1 FROM users WHERE address = ?', address).length > 0,

    cursor(): Cursor | undefined {
      const [saved] = all<{ cursor: string }>('SELECT cursor FROM progress')
      return saved && JSON.parse(saved.cursor)
    },

    /** Books each side of a transfer that is ours, and moves the cursor. */
    apply(
      { removed, added, cursor }: StreamUpdate<Transfer>,
      isOurs: (address: Address) => boolean,
    ) {
      atomically(() => {
        for (const { id } of removed) run('DELETE FROM entries WHERE id = ?', id)
        for (const { id, token, from, to, amount } of added) {
          if (isOurs(from)) book(id, from, token ?? 'ether', -amount)
          if (isOurs(to)) book(id, to, token ?? 'ether', amount)
        }
        run('INSERT OR REPLACE INTO progress VALUES (1, ?)', JSON.stringify(cursor))
      })
    },

    /** Sets the amount aside. The same request may safely be made again. */
    requestWithdrawal({ id, user, asset, recipient, amount }: Withdrawal) {
      atomically(() => {
        const values = [id, user, asset, recipient, `${amount}`]
        const isSame = 'id = ? AND user = ? AND asset = ? AND recipient = ? AND amount = ?'
        if (withdrawals(isSame, ...values).length) return
        if (withdrawals('id = ?', id).length) throw new Error(`Another withdrawal has the id ${id}`)
        const available = owed(user, asset)
        if (amount <= 0n || amount > available) {
          throw new Error(`${user} cannot withdraw ${amount}, and has ${available}`)
        }
        run("INSERT INTO withdrawals VALUES (?, ?, ?, ?, ?, 'open')", ...values)
      })
    },

    openWithdrawals: () => withdrawals("state = 'open'"),
    doubtfulWithdrawals: () => withdrawals("state = 'doubtful'"),

    /** Ends a doubt, once an operator has found out from the chain. */
    decide(id: string, state: 'paid' | 'failed') {
      const end = "UPDATE withdrawals SET state = ? WHERE id = ? AND state = 'doubtful'"
      if (!run(end, state, id).changes) throw new Error(`The withdrawal ${id} is not in doubt`)
    },

    /** Ends a withdrawal. A fee is no transfer, so it is booked here. */
    settle(id: string, state: Outcome, payer: Address, fee: bigint) {
      atomically(() => {
        const end = "UPDATE withdrawals SET state = ? WHERE id = ? AND state = 'open'"
        if (run(end, state, id).changes) book(`fee:${id}`, payer, 'ether', -fee)
      })
    },
  }
}
