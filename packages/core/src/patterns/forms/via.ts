import { callBack } from '../../engine/errors.js'
import { slot } from '../../engine/failure.js'
import type { BoundBy } from '../../types/captures.js'
import type { Is, Matcher, Unchecked } from '../../types/matcher.js'
import { preview } from '../../values/print/describe.js'
import { oneLine } from '../../values/text/text.js'
import { requireCallback, requireCount, requireLabel } from '../arguments.js'
import { code, form, optionally } from '../form.js'
import { CALLBACK, DATA, PATTERN } from '../parameters.js'
import { view } from '../view.js'
import { callFrame } from '../wrapper.js'

const VIA = slot('via')

/**
 * A value for which the function's result matches. The label stands for the function in reports.
 * @example
 * expect(' ok ').toMatchPattern(P.via((text) => text.trim(), 'ok', 'trimmed'))
 */
export function via<const P>(
  fn: (value: Unchecked) => unknown,
  inner: P,
  label?: string,
): Matcher<Is<unknown>, BoundBy<P>>
export function via(
  ...args: [fn: (value: unknown) => unknown, inner: unknown, label?: string]
): Matcher<Is<unknown>, unknown> {
  const [fn, inner, label] = args
  return form({
    name: 'via',
    args: [fn, inner, optionally(label)],
    parameters: [CALLBACK, PATTERN, DATA],
    node(site, pattern) {
      const usage = 'P.via(fn, pattern, label?)'
      requireCount(site, args, 2, 3, usage)
      requireCallback(site, fn, usage)
      requireLabel(site, label, usage)
      return view(site, pattern, inner, {
        slot: VIA,
        look: (value) => ({ seen: callBack('the function of P.via', site, fn, value) }),
        frame: () => callFrame('via', 'view', preview(code(fn), 50), label ? preview(label, 40) : ''),
        get remark() {
          return `via ${label ? oneLine(label, 60) : preview(code(fn), 50)}`
        },
      })
    },
  })
}
