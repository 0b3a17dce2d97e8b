import { linkSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { expect, onTestFinished, test } from 'vitest'
import { checkedText, insertion, matcherCallAt, parseSource, saveChanges } from './source.entry.js'

const OTHER_CODE = { reason: 'the edit would change other code or a comment in its file' }

const callAt = (file, offset) => matcherCallAt(file, file.positionAt(offset), 'm')

/** `«a»b»` is an edit from `a` to `b`, and `‹a›` is the added import. The edited call is the first of `.m`. */
function verdictOn(marked) {
  const change = { edits: [] }
  let text = ''
  for (const [whole, old, edited, imported] of marked.matchAll(/«(.*?)»(.*?)»|‹(.*?)›|./gs)) {
    if (imported) change.importEdit = insertion(text.length, imported)
    if (old !== undefined) change.edits.push({ start: text.length, end: text.length + old.length, text: edited })
    if (!imported) text += old ?? whole
  }
  const file = parseSource('a.js', text)
  return checkedText(file, [{ ...change, call: callAt(file, text.indexOf('.m') + 1) }])
}

test.each([
  'a.m(«»{ b: 1 }»)',
  'a.m(/* b */ «[/* c */ 1, /* d */ 2]»/* d */ [/* c */ 1]»)',
  'a.m(pins«», `text`»)',
  '«(a)("b")\n  .m()»a(\'b\').m(1);»',
  "import a from 'a' // why‹\nimport { P } from 'patma'›\n;[a].m(«»1»)",
  "import ‹{ P } from ›'patma'\na.m(«»1»)",
  "‹const { P } = ›require('patma')\na.m(«»1»)",
  "const { b‹, P› } = require('patma')\na.m(«»1»)",
])('%j passes', (marked) => {
  expect(verdictOn(marked)).toBe(marked.replace(/«.*?»(.*?)»|[‹›]/gs, '$1'))
})

test.each([
  ['a line that goes into a comment', '«a.m() // why\n;»a.m(1) // why»[1].forEach(b)'],
  ['a lost semicolon', 'a.m(«»1»)\n«;»»[1].forEach(b)'],
  ['a lost comment', 'a.m(«/* why */»1»)'],
  ['a lost comment at the end', 'a.m(«»1»)« // why»»'],
  ['a comment that moves to other code', 'a.m(«»1»); «/* why */ b; c»b; /* why */ c»'],
  ['a changed value', 'expect(«1»2»).m(«»1»)'],
  ['a changed operator', 'a.m(«»1»); b «+»-» c'],
  ['a changed template', 'a.m(«»1»); `«b»b »`'],
  ['a moved hole', 'a.m(«»1»); [«, b»b, ,»]'],
  ['a statement that leaves its block', 'a.m(«»1»); if (b) «{ c; d }»{ c }; d»'],
  ['the arguments of another call', 'a.m(«»1»); b.m(«»1»)'],
  ['an added statement', 'a.m(«»1); b(»)'],
  ['an import that swallows the next line', "b;‹\nconst { P } = require('patma')›\n({ c } = d); a.m(«»1»)"],
  ['an import inside a comment', "/* ‹import { P } from 'patma'› */ a.m(«»1»)"],
  ['an import above a directive', "‹const { P } = require('patma');›'use strict'; a.m(«»1»)"],
])('%s is refused', (_, marked) => {
  expect(verdictOn(marked)).toEqual(OTHER_CODE)
})

test('broken code and overlapping edits are refused', () => {
  expect(verdictOn('a.m(«»{»)')).toEqual({ reason: 'its file would no longer parse' })
  const file = parseSource('a.js', 'a.m(bcd)')
  const edits = [{ start: 4, end: 7, text: '1' }, insertion(5, '2')]
  expect(checkedText(file, [{ call: callAt(file, 2), edits }])).toEqual({
    reason: 'its edit overlaps that of another call, which has to be written first',
  })
})

test('code that is too deep to compare is refused', () => {
  // The parser reads a chain in a loop, so it can be deeper than any stack, however well the engine has optimised.
  const file = parseSource('a.js', `a.m(); b${'.c'.repeat(50_000)}`)
  expect(checkedText(file, [{ call: callAt(file, 2), edits: [insertion(4, '1')] }])).toEqual({
    reason: 'the edit of its file cannot be checked (its code is nested too deeply)',
  })
})

test.each(['longer', '1'])('a file keeps its other hard links when its argument becomes %s', (text) => {
  const folder = mkdtempSync(join(tmpdir(), 'patma-'))
  onTestFinished(() => rmSync(folder, { recursive: true }))
  const file = parseSource(join(folder, 'a.js'), 'a.m(old)')
  writeFileSync(file.path, file.text)
  linkSync(file.path, join(folder, 'link.js'))
  expect(saveChanges(file, [{ call: callAt(file, 2), edits: [{ start: 4, end: 7, text }] }]).size).toBe(0)
  expect(readFileSync(join(folder, 'link.js'), 'utf8')).toBe(`a.m(${text})`)
})

test('a change that is refused does not stop the others in its file', () => {
  const folder = mkdtempSync(join(tmpdir(), 'patma-'))
  onTestFinished(() => rmSync(folder, { recursive: true }))
  const file = parseSource(join(folder, 'a.js'), 'a.m()\n'.repeat(4))
  writeFileSync(file.path, file.text)
  const changes = ['1', '2', '3); b(', '4'].map((text, line) => ({
    call: callAt(file, line * 6 + 2),
    edits: [insertion(line * 6 + 4, text)],
  }))
  expect([...saveChanges(file, changes)]).toEqual([[changes[2], OTHER_CODE]])
  expect(readFileSync(file.path, 'utf8')).toBe('a.m(1)\na.m(2)\na.m()\na.m(4)\n')
})
