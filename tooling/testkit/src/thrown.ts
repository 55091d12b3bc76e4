/** What `action` throws, so that a test can look at its code and details. Fails if it returns. */
export function thrownBy(action: () => unknown): unknown {
  try {
    action()
  } catch (error) {
    return error
  }
  throw new Error('Expected an error, but none was thrown')
}

/** What `promise` rejects with. Fails if it resolves. */
export function rejectionOf(promise: Promise<unknown>): Promise<unknown> {
  return promise.then(
    () => Promise.reject(new Error('Expected a rejection, but the promise resolved')),
    (error) => error,
  )
}
