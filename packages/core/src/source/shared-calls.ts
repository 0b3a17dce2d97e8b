// Tells whether tests that were left out of the run may reach a call too, as the other rows of a `test.each` do.
import type { Node } from '@babel/types'
import type { MatcherCall } from './calls.js'
import type { TestSelection, TitlePath } from './test-selection.js'

/**
 * A test can reach the call only if it has the titles that are written around the call. In a helper function there
 * may be none, and then any test can.
 */
export function isSharedWithUnselected({ ancestors }: MatcherCall, { running, unselected }: TestSelection): boolean {
  const has = (path: TitlePath, title: RegExp): boolean => path.some((each) => title.test(each))
  // A string that the running test does not have is no title, as in `withUser('ada', () => …)`.
  const titles = ancestors.flatMap((node) => titleOf(node) ?? []).filter((title) => has(running, title))
  return unselected.some((path) => titles.every((title) => has(path, title)))
}

/** What `test.each` replaces in a title, such as `%s` and `$user.name`. */
const PLACEHOLDER = /%.|\$[\w.#]+/

/** Matches each title that the call's first argument can give. */
function titleOf(node: Node): RegExp | undefined {
  const title = node.type === 'CallExpression' ? node.arguments[0] : undefined
  if (title?.type !== 'StringLiteral' && title?.type !== 'TemplateLiteral') return undefined
  const texts = title.type === 'StringLiteral' ? [title.value] : title.quasis.map(({ value }) => value.cooked ?? '')
  const fixedParts = texts.flatMap((text) => text.split(PLACEHOLDER))
  return new RegExp(`^${fixedParts.map((part) => part.replace(/\W/g, '\\$&')).join('.*')}$`, 's')
}
