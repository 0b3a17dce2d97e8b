import { Component, Fragment, forwardRef, createElement as h, memo } from 'react'
import { renderToString } from 'react-dom/server'
import { expect, test } from 'vitest'
import { captures, list, messages, report, verdicts } from '../../../test/helpers.js'
import { inferPattern, P, printPattern } from '../../index.js'

class Panel extends Component {}
const Avatar = () => null

/** An element that was made during a render, and so has an owner. */
function rendered(make) {
  let made = null
  renderToString(
    h(function Page() {
      made = make()
      return null
    }),
  )
  expect(made._owner).not.toBe(null)
  return made
}

test('where an element was made is no part of it', () => {
  const title = (text) => h('b', { className: 'a' }, text)
  const [hi, ho] = [rendered(() => title('Hi')), rendered(() => title('Ho'))]
  for (const pattern of [title('Hi'), P.equal(title('Hi')), P.exact(title('Hi')), rendered(() => title('Hi'))]) {
    verdicts(pattern, { accepts: [hi, title('Hi')], rejects: [ho, h('i', hi.props), h('b', { key: 1, ...hi.props })] })
    verdicts(P.not(pattern), { accepts: [ho], rejects: [hi] })
  }
  verdicts(inferPattern(hi), { accepts: [hi, ho] })
  // Long lists are paired through an index of their literals.
  const titles = list(40, (at) => P.equal(title(`${at}`)))
  verdicts(P.unordered(titles), { accepts: [list(40, (at) => rendered(() => title(`${39 - at}`)))] })
})

test('a component is the same one or another', () => {
  for (const [type, other] of [
    [Panel, class extends Panel {}],
    [Avatar, () => null],
    [memo(Avatar), memo(Avatar)],
  ]) {
    for (const pattern of [h(type), P.equal(h(type))]) verdicts(pattern, { accepts: [h(type)], rejects: [h(other)] })
  }
  verdicts({ ...h('b'), type: P.or('b', 'i') }, { accepts: [h('i')], rejects: [h('u')] })
  verdicts({ ...h('b'), type: Function }, { accepts: [h(Avatar)], rejects: [h('b')] })
})

test('the props are a pattern', () => {
  const link = h('a', { href: '/users/7', title: 'Ada' })
  verdicts(h('a', { href: /^\/users/ }), {
    accepts: [link],
    rejects: [h('a'), { type: 'a', key: null, props: link.props }],
  })
  verdicts(P.exact(h('a', { href: String })), { rejects: [link] })
  expect(captures(link, h('a', { title: P.capture('name') }))).toEqual({ name: 'Ada' })
  expect(messages(link, h('a', { title: 'Bob' }))).toEqual(['$.props.title: expected "Bob", received "Ada"'])
})

test('a search reads the props, and not the owner', () => {
  const owned = { ...h('b', null, 'Hi'), _owner: { props: { password: 'hunter2' } } }
  verdicts(P.not(P.anywhere(/hunter2/)), { accepts: [owned], rejects: [h('p', null, h('b', { title: 'hunter2' }))] })
})

test('an element prints as JSX', () => {
  const Field = forwardRef(function Field() {})
  const elements = [
    h('b', { className: 'a' }, 'Save'),
    h(Fragment, null, h(Panel, { key: 'k', size: 2 }), 'and', false),
    h(memo(Avatar), { user: { id: 7 }, onClick: Avatar }),
    h(Field, { password: 'hunter2' }),
  ]
  expect(elements.flatMap((each) => messages(each, null)).join('\n')).toMatchInlineSnapshot(`
    $: expected null, received <b className="a">Save</b>
    $: expected null, received <Fragment><Panel key="k" size={2} />and{false}</Fragment>
    $: expected null, received <Avatar user={{ id: 7 }} onClick={[Function Avatar]} />
    $: expected null, received <Field password={[secret]} />
  `)
  expect(report({ label: 'Save' }, { label: elements[0] })).toMatchInlineSnapshot(`
    $.label: expected a React element, received "Save"

    - Pattern
    + Received

      {
    -   label: <b className="a">Save</b>,
    +   label: "Save",  // $.label
      }
  `)
  expect(printPattern(elements[0])).toMatchInlineSnapshot(`
    {
      $$typeof: Symbol.for("react.transitional.element"),
      type: "b",
      key: null,
      props: { className: "a", children: "Save" },
    }
  `)
})

test('a field that was put on an element counts', () => {
  const noted = (note) => ({ ...h('b'), note })
  for (const pattern of [noted('a'), P.equal(noted('a'))])
    verdicts(pattern, { accepts: [noted('a')], rejects: [noted('b')] })
  verdicts(P.not(P.anywhere(/hunter2/)), { accepts: [noted('a')], rejects: [noted('hunter2')] })
})
