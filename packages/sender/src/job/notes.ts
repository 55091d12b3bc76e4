/*
 * What concerns a whole queue is kept in rows beside its jobs. So it changes under the same fence as
 * they do, and needs nothing of a store but what jobs need.
 */
import type { Stranger } from '../restore/strangers.js'
import type { StoredJob } from '../store/store.js'
import { RESERVED_PREFIX } from './job.js'
import { corrupt, fromJson, toJson } from './record.js'

/** One commit, as other processes need to know it. */
export interface Entry {
  /** Random, since a database that is restored gives the same revisions to other commits. */
  readonly mark: string
  readonly ids: readonly string[]
}

/** What holds for the whole queue. Every commit rewrites it. */
export interface Notes {
  /** The revision that the commit made. If the queue's is higher, a writer that keeps no notes came since. */
  readonly revision: number
  /** The last commits, oldest first and with none left out. */
  readonly journal: readonly Entry[]
  readonly isPaused?: boolean | undefined
  /** Whether every token transfer that is stored as confirmed is known to have its log. */
  readonly isReviewed?: boolean | undefined
  /** The nonces below this one that no job has held were looked up, or the operator answers for them. */
  readonly checkedUpTo?: bigint | undefined
  /** The node could not show what used some of the nonces below this one. */
  readonly unshownUpTo?: bigint | undefined
  /** Names the present content of the row of strangers. Absent if there are none. */
  readonly strangersMark?: string | undefined
}

export const NOTES_ID = `${RESERVED_PREFIX}queue`
/** A row of its own, since it can be large and seldom changes. */
export const STRANGERS_ID = `${RESERVED_PREFIX}unknown-transactions`

/** @limit Commits, and changed jobs in them, that a process can catch up on without reading again all that it follows. */
const MAX_JOURNAL = 1024
const MAX_ENTRIES = 64

/** The last moment of the year 9999, so that no `prune` takes the row. */
export const NEVER = 253_402_300_799_000

export const isNote = ({ id }: { readonly id: string }) => id === NOTES_ID || id === STRANGERS_ID

export const newMark = () => Math.random().toString(36).slice(2)

/** The notes of a queue at `revision`, from its row if it has one. */
export function readNotes(row: StoredJob | undefined, revision: number): Notes {
  const notes = row ? decodeNote<Notes>(row) : { revision: 0, journal: [], isReviewed: true }
  return notes.revision >= revision ? notes : { ...notes, journal: [], isReviewed: false }
}

/** The notes after one more commit, which makes `revision` and changes the jobs with these ids. */
export function withEntry(notes: Notes, revision: number, ids: readonly string[]): Notes {
  const journal = [...notes.journal, { mark: newMark(), ids }].slice(-MAX_ENTRIES)
  let size = journal.reduce((sum, entry) => sum + entry.ids.length, 0)
  while (size > MAX_JOURNAL) size -= (journal.shift() as Entry).ids.length
  return { ...notes, revision, journal }
}

/** The ids of the jobs that changed between two readings, if the journal reaches back that far. */
export function changedBetween(before: Notes, after: Notes): string[] | undefined {
  const last = before.journal.at(-1)
  const at = after.journal.findIndex(({ mark }) => mark === last?.mark)
  if (at < 0) return undefined
  return [...new Set(after.journal.slice(at + 1).flatMap(({ ids }) => ids))]
}

/**
 * To a release that knows no notes, the row is a cancelled job. While the queue is paused it is an
 * active job without a nonce, at which such a release stops work.
 */
export function encodeNotes(notes: Notes): StoredJob {
  const row = encodeNote(NOTES_ID, notes)
  return notes.isPaused ? { ...row, stage: 'active' } : row
}

export const encodeStrangers = (all: readonly Stranger[]) => encodeNote(STRANGERS_ID, all)

export function decodeStrangers(row: StoredJob | undefined): Stranger[] {
  if (!row) throw corrupt(STRANGERS_ID, new Error('its row is missing'))
  return decodeNote(row)
}

function encodeNote(id: string, note: object): StoredJob {
  const state = 'cancelled'
  const failure = { reason: state, message: 'it is no job, but a note that the sender keeps' }
  const transaction = { to: null, value: 0n, data: '0x' }
  const record = toJson({ id, transaction, submittedAt: 0, state, final: true, failure, note })
  return { id, state, stage: 'final', updatedAt: NEVER, record }
}

function decodeNote<Note>({ id, record }: StoredJob): Note {
  try {
    const { note } = fromJson(record) as { note?: Note }
    if (!note) throw new Error('the record holds no note')
    return note
  } catch (cause) {
    throw corrupt(id, cause)
  }
}
