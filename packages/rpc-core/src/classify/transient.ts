import { isOutage, withoutUrls } from './outage.js'

const RATE_LIMIT =
  /"code":429\b|rate.?limit|too many (\w+ )?requests|request (rate|count|limit)|(per |\/)(sec(ond)?|min(ute)?)\b|capacity limit|quota|concurrent requests|credits|throttl|compute units/i

/** Whether an error is the server's own trouble, as opposed to a verdict on the request. */
export function isServerTrouble(wording: string, httpStatus = 0): boolean {
  if (httpStatus >= 500) return true
  // A revert's reason is text that the contract chose.
  if (/^execution reverted/i.test(wording)) return false
  return isOutage(wording) || /internal error|upstream|backend/i.test(wording)
}

export function isRateLimit(wording: string, httpStatus: number | undefined): boolean {
  return httpStatus === 429 || RATE_LIMIT.test(withoutUrls(wording))
}

/** The wait, in milliseconds, that an error asks for in its data or its message. */
export function statedWait(wording: string): number | undefined {
  const [, seconds, duration] =
    /(?:backoff_seconds|retry_?after)":"?([\d.]+)|try (?:again )?(?:in|after) (\d[^"]{0,40})/i.exec(
      wording,
    ) ?? []
  let total: number | undefined
  const parts = (seconds ? `${seconds}s` : (duration ?? '')).matchAll(
    /(\d+\.?\d*) ?(ms|mil|[hms])/g,
  )
  for (const [, count, unit = ''] of parts) {
    total = (total ?? 0) + Number(count) * ({ h: 3_600_000, m: 60_000, s: 1000 }[unit] ?? 1)
  }
  return total
}
