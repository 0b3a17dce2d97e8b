// Finds the code samples of a manual, and of the released manuals that are kept in test/fixtures.
import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { root } from './project.js'

/** A page's samples. `failure` is the `diff` block right after one: the message that it must fail with. */
export function samplesOnPage(page, text) {
  return [...text.matchAll(/^```([jt]s|jsx)\n([\s\S]*?)^```\n(?:```diff\n([\s\S]*?)\n```)?/gm)].map(
    ([, language, code, failure], index) => ({ title: `${page} ${index + 1}`, language, code, failure }),
  )
}

export function samplesInJsdoc(file, text) {
  return [...text.matchAll(/@example\n([\s\S]*?\n) *\*\//g)].map(([, lines], index) => ({
    title: `${file} ${index + 1}`,
    language: 'ts',
    code: lines.replace(/^ *\* ?/gm, ''),
  }))
}

/** The name in a first line such as `// jest.config.js`. */
export const fileNameOf = (code) => /^\/\/ (\S+\.m?[jt]s)\n/.exec(code)?.[1]

/** A sample such as `// multiple-of.ts` is a file to add to patma's own source, and no user's program. */
export const isForContributors = ({ code }) => /^\/\/ [\w-]+\.ts\n/.test(code)

export const RELEASED = join(root, 'test/fixtures/released-samples')

/** In a release's file, each sample follows a line such as `=== docs/patterns.md 3 (ts): passes`. */
export function releasedSamples() {
  return readdirSync(RELEASED).flatMap((file) =>
    readFileSync(join(RELEASED, file), 'utf8')
      .split(/^=== /m)
      .slice(1)
      .map((entry) => {
        const [, title, language, verdict, code] = /^(.*) \((\w+)\): (.*)\n([\s\S]*)/.exec(entry)
        return { title: `${file.replace('.txt', '')} ${title}`, language, verdict, code }
      }),
  )
}
