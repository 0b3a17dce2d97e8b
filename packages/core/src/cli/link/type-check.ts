// Keeps a link from failing the project's type check, as `ada.id` would where `ada` may be undefined.
import { applyEdits, type Edit, type SourceFile } from '../../source/source.entry.js'
import type { LinkedEdit, Rejections } from './code.js'
import { complaintsAbout, isTypeChecked, type TypeComplaint } from './compilers.js'

interface Linked {
  readonly file: SourceFile
  readonly edits: readonly LinkedEdit[]
  readonly importEdit: Edit | undefined
}

/** TypeScript's codes for "is possibly null or undefined". */
const MAY_BE_UNSET = [2531, 2532, 2533, 18047, 18048, 18049]

/**
 * The links that would not compile, for the changes of one file. One check answers for all of them, since TypeScript
 * goes over the whole file each time.
 */
export function illTyped(changes: readonly Linked[], onCheck: () => void): Map<Linked | undefined, Rejections> {
  const linked = changes.filter(({ edits }) => edits[0]?.codes?.length)
  const file = linked[0]?.file
  if (!file || !isTypeChecked(file)) return new Map()
  onCheck()
  const imports = new Map(linked.flatMap(({ importEdit }) => (importEdit ? [[importEdit.start, importEdit]] : [])))
  const edits = [...imports.values(), ...linked.flatMap((change) => change.edits)]
  const complaints = complaintsAbout(file.path, applyEdits(file.text, edits))
  const rejected = linked.map((change) => {
    const edit = change.edits[0] as LinkedEdit
    // With no compiler to ask, a member is linked only if the file reads it already.
    if (!complaints) {
      const unread = edit.codes?.filter((code) => !file.code.includes(code))
      return [change, new Map(unread?.map((code) => [code, undefined]))] as const
    }
    const before = edits.filter((other) => other.start < edit.start)
    const start = before.reduce((offset, other) => offset + other.text.length - (other.end - other.start), edit.start)
    const own = complaints.filter(({ pos }) => pos >= start && pos < start + edit.text.length)
    const blamed = own.map(({ pos, end, code }) => blamedFor({ pos: pos - start, end: end - start, code }, edit))
    return [change, new Map(blamed)] as const
  })
  return new Map(rejected.filter(([, rejections]) => rejections.size > 0))
}

/** A complaint is about a part of the link, or about the key before it. */
function blamedFor(complaint: TypeComplaint, { text, codes = [] }: LinkedEdit): [string, string | undefined] {
  const offsetOf = (code: string): number => text.indexOf(code, complaint.pos - code.length + 1) >>> 0
  const [code = ''] = codes.toSorted((left, right) => offsetOf(left) - offsetOf(right) || right.length - left.length)
  const cut = complaint.end - offsetOf(code)
  const rest = code.slice(cut)
  const mayBeUnset = MAY_BE_UNSET.includes(complaint.code) && cut > 0 && /^[.[]/.test(rest)
  return [code, mayBeUnset ? `${code.slice(0, cut)}?.${rest.replace(/^\./, '')}` : undefined]
}
