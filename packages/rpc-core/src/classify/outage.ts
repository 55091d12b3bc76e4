// A replica or gateway passes a request on, and gives its own HTTP client's error as the node's.
// The request may have arrived all the same, so such an error says nothing of the request.

/** No answer came, whatever else the message says. The words are Go's, Rust's and Node's. */
const BROKEN_LINK = [
  /(^|["':] ?|unexpected )eof\b|broken pipe|socket hang up|\be(conn|pipe|notfound)/m,
  /connection (was )?(refused|reset|closed|lost|aborted|error)|closed (\w+ )?connection/,
  /\b(dial|read|write) tcp|no such host|no route to|unreachable|\b(tls|x509|http2):/,
  /time(d )?out|deadline|context cancel|error (sending request|decoding response)/,
]

/** The service is away, or answered with something that is not a result. */
const FAILED_SERVICE = [
  // An HTTP status, as clients quote it.
  /\b[45]\d\d (bad|forbidden|gateway|internal|method|not|payment|request|service|unauthorized)/,
  /\b(http|status|error code|rejected)( code| error)?\W{1,3}[45]\d\d\b|bad gateway|<html/,
  // Go's client, when it fails or cannot read the reply.
  /\bpost \\*"|beginning of value|end of json|client is closed|has no result/,
  /(failed|unable) to (forward|publish transaction)|error forwarding|no sequencer/,
  /(sequencer|service|server|temporarily) (is )?(unavailable|not available|down|busy|overloaded)/,
  /pool (is )?(not enabled|disabled)|not accepting transactions|shutting down/,
  /(is|still) syncing|not (yet )?(in sync|synced)|sync is still/,
]

/** Phrases that only a node's own answer has, so that a forwarder which gives one is quoting it. */
const QUOTED_ANSWER = [
  /nonce too|already known|known transaction|underpriced|insufficient funds for|intrinsic gas/,
  /fee per gas|gas price below|block gas limit|configured cap|txpool is full|oversized data/,
  /invalid (sender|chain id)|type not supported|replay-protected|in-flight transaction/,
  /missing trie node|(header|block|filter|method) not found|rate.?limit|too many requests/,
]

/** A host or path may hold any word, as in `https://archive.example/noreverts`. */
export function withoutUrls(text: string): string {
  return text.replace(/(http|ws)s?:\/\/[^\s"\\]*/g, '')
}

/** Whether the words tell of a failure on the way to a node, in place of that node's answer. */
export function isOutage(wording: string): boolean {
  const text = withoutUrls(wording).toLowerCase()
  const says = (phrases: readonly RegExp[]) => phrases.some((phrase) => phrase.test(text))
  return says(BROKEN_LINK) || (says(FAILED_SERVICE) && !says(QUOTED_ANSWER))
}
