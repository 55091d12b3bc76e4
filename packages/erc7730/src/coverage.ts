import { type Atom, asBytes, childrenOf, type Datum, isAtom, type Slice } from './data/datum.js'
import { type DescriptionWarning, warning } from './description.js'

/** A warning for each signed value under `root` that is not among `shown`, or is only in part. */
export function hiddenFields(root: Datum, shown: readonly Datum[]): DescriptionWarning[] {
  const whole = new Set(shown)
  const slices = new Map<Datum, Slice[]>()
  for (const datum of shown) {
    if (!isAtom(datum) || !datum.slice) continue
    const others = slices.get(datum.slice.of) ?? []
    others.push(datum.slice)
    slices.set(datum.slice.of, others)
  }

  const isTouched = (datum: Datum): boolean =>
    whole.has(datum) || slices.has(datum) || childrenOf(datum).some(isTouched)

  function check(datum: Datum): DescriptionWarning[] {
    if (whole.has(datum) || (datum.kind === 'array' && !datum.items.length)) return []
    if (!isTouched(datum)) return [warning('hidden-field', datum.path, 'is signed but not shown')]
    if (!isAtom(datum)) return childrenOf(datum).flatMap(check)
    if (isCovered(datum, slices.get(datum) ?? [])) return []
    return [warning('hidden-field', datum.path, 'is signed but shown only in part')]
  }
  return childrenOf(root).flatMap(check)
}

function isCovered(atom: Atom, slices: readonly Slice[]): boolean {
  const digits = asBytes(atom)?.slice(2) ?? ''
  // The zeros before an integer hide nothing.
  const zeros = atom.kind === 'integer' ? digits.search(/[^0]|$/) : 0
  let covered = Math.floor(zeros / 2)
  for (const { start, end } of slices.toSorted((a, b) => a.start - b.start)) {
    if (start <= covered) covered = Math.max(covered, end)
  }
  return covered * 2 >= digits.length
}
