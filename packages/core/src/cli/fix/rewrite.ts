// The edits that turn a written pattern into the fixed one. What is kept stays byte for byte, and so do all comments.
import type { Node, ObjectProperty } from '@babel/types'
import { literal } from '../../shape/syntax/syntax.js'
import {
  applyEdits,
  type Edit,
  endOf,
  indentationAt,
  insertion,
  lineBefore,
  type SourceFile,
  startOf,
} from '../../source/source.entry.js'
import { isRegExp } from '../../values/inspect/predicates.js'
import { isIdentifier } from '../../values/text/text.js'
import { nameIn, printCode } from '../edit/print.js'
import type { Style } from '../edit/style.js'
import { commentsIn, type Slot, slotOf } from './gaps.js'
import { type Originals, partsOf } from './undo-losses.js'
import type { Written, WrittenMember } from './written.js'

const isConstant = (syntax: Written): boolean =>
  (syntax.kind === 'literal' && !isRegExp(syntax.value)) || /^new (Date|URL)$/.test(syntax.name ?? '')

export class Rewriter {
  /** The checks that were taken out, or replaced by something that checks less. */
  readonly removed: Node[] = []
  /** The keys that were changed, each with its new name. */
  readonly renamed: [Node, string][] = []

  constructor(
    private readonly file: SourceFile,
    private readonly style: Style,
    private readonly originals: Originals,
  ) {}

  /** The edits inside an object, list or call that stays: its members may be changed, added or removed. */
  editsIn(mended: Written): Edit[] {
    const closing = endOf(mended.body ?? (mended.node as Node)) - 1
    const old = (this.originals.get(mended.node) as Written).members.map(({ node, key, syntax }, index, all) => {
      const next = all[index + 1]?.node
      return { node: node as Node, key, syntax, ...slotOf(this.file, node as Node, next ? startOf(next) : closing) }
    })
    const edits: Edit[] = []
    const added: WrittenMember[] = []
    for (const member of mended.members) {
      const slot = old.find(({ node }) => node === member.node)
      if (!slot) added.push(member)
      else edits.push(...this.replacement(slot.syntax, member.syntax))
      if (slot && slot.key !== member.key) edits.push(this.renaming(slot.node as ObjectProperty, String(member.key)))
      if (slot && mended.kind !== 'object' && added.length > 0) {
        const before = lineBefore(this.file, slot.start)
        const gap = before.trim() ? ' ' : this.style.newline + before
        edits.push(
          insertion(
            slot.start,
            added
              .splice(0)
              .map((each) => `${printCode(each, this.style, before)},${gap}`)
              .join(''),
          ),
        )
      }
    }
    let last: Slot | undefined
    for (const slot of old) {
      if (mended.members.some(({ node }) => node === slot.node)) last = slot
      else edits.push(...this.removal(slot.node, slot, closing, !last))
    }
    const hasLastComma = old.at(-1)?.comma !== undefined
    if (added.length > 0) edits.push(...this.addition(added, closing, last, old.at(-1)))
    else if (last?.comma !== undefined && !hasLastComma)
      edits.push({ start: last.comma, end: last.comma + 1, text: '' })
    return edits
  }

  private renaming({ key, computed }: ObjectProperty, name: string): Edit {
    this.renamed.push([key, name])
    const isBare = key.type === 'Identifier' && !computed && isIdentifier(name)
    const quote = key.type === 'StringLiteral' ? this.file.text.charAt(startOf(key)) : this.style.quote
    const text = isBare ? name : printCode({ syntax: literal(name) }, { ...this.style, quote }, '')
    return { start: startOf(key), end: endOf(key), text }
  }

  private replacement(old: Written, mended: Written): Edit[] {
    const { file } = this
    const node = old.node as Node
    if (mended.node === node) return this.editsIn(mended)
    const kept = new Set(partsOf(mended).map((part) => part.node))
    // A literal that gives way to another is brought up to date, and checks as much as before.
    const isUpdate = isConstant(old) && isConstant(mended)
    if (!kept.has(node) && !isUpdate) this.removed.push(node)
    const comments = this.comments(node, kept)
    const quote = node.type === 'StringLiteral' ? file.text.charAt(startOf(node)) : this.style.quote
    // Only a literal can be `as const`.
    const assertion =
      mended.kind === 'name' || mended.kind === 'call'
        ? /^ as const\b/.exec(file.text.slice(endOf(node), endOf(node) + 10))
        : null
    const text = this.textOf(mended, { ...this.style, quote }, lineBefore(file, startOf(node)))
    return [{ start: startOf(node), end: endOf(node) + (assertion?.[0].length ?? 0), text: comments + text }]
  }

  private textOf(syntax: Written, style: Style, before: string): string {
    const { node, members } = syntax
    if (node) {
      const text = applyEdits(this.file.text.slice(0, endOf(node)), this.editsIn(syntax))
      return text.slice(startOf(node))
    }
    if (partsOf(syntax).every((part) => !part.node)) return printCode({ syntax }, style, before)
    return `${nameIn(style, syntax.name)}(${members.map((member) => this.textOf(member.syntax, style, before)).join(', ')})`
  }

  private removal(node: Node, { start, end, comma }: Slot, closing: number, isFirst: boolean): Edit[] {
    const { text } = this.file
    this.removed.push(node)
    const after = comma === undefined ? end : comma + 1
    const between = text.slice(end, comma ?? end).trimStart()
    const comments = this.comments(node) + between
    const before = lineBefore(this.file, start)
    const spaces = /^[ \t]*/.exec(text.slice(after, closing))?.[0].length ?? 0
    const endsLine = /[\r\n]/.test(text.charAt(after + spaces))
    if (comments) return [{ start, end: after, text: endsLine ? comments.trimEnd() : comments }]
    if (endsLine && !before.trim())
      return [
        { start: start - before.length - (text[start - before.length - 2] === '\r' ? 2 : 1), end: after, text: '' },
      ]
    if (isFirst || !before.trim()) return [{ start, end: after + spaces < closing ? after + spaces : after, text: '' }]
    return [{ start: start - (before.length - before.trimEnd().length), end: after, text: '' }]
  }

  /** `last` is the last member that stays, and `lastOld` the last that there was. */
  private addition(added: readonly WrittenMember[], closing: number, last?: Slot, lastOld?: Slot): Edit[] {
    const { file, style } = this
    const at = file.text.slice(0, closing).trimEnd().length
    const isBroken = file.text.slice(at, closing).includes('\n')
    const indentation = lastOld ? indentationAt(file, lastOld.start) : indentationAt(file, closing) + style.step
    const gap = isBroken ? style.newline + indentation : ' '
    const texts = added.map((member) => printCode(member, style, isBroken ? indentation : indentationAt(file, at)))
    const text = (isBroken || last ? gap : '') + texts.join(`,${gap}`) + (lastOld?.comma === undefined ? '' : ',')
    // Of two insertions at one place, the later comes first.
    return [insertion(at, text), ...(last && last.comma === undefined ? [insertion(last.end, ',')] : [])]
  }

  private comments(node: Node, kept?: ReadonlySet<unknown>): string {
    const lineBreak = this.style.newline + indentationAt(this.file, startOf(node))
    return commentsIn(this.file, node, kept)
      .map((comment) => comment + (comment.startsWith('//') ? lineBreak : ' '))
      .join('')
  }
}
