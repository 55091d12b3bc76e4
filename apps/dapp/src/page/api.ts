/** Calls the dapp's own server: a POST if there is a body. */
export async function callApi<Reply>(path: string, body?: object): Promise<Reply> {
  const response = await fetch(
    `/api/${path}`,
    body && { method: 'POST', body: JSON.stringify(body) },
  )
  const reply = await response.json()
  if (!response.ok) throw new Error(reply.error)
  return reply
}
