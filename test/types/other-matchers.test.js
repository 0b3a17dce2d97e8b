// patma's types in a project that has other matchers too: its own, jest-dom's and jest-extended's.
import { cpSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { root } from '../support/project.js'
import { RunnerProject } from '../support/runners.js'
import { compile, Editor } from '../support/typescript.js'

const source = (file) => readFileSync(join(root, 'test/types', file), 'utf8')

const IMPORTS = {
  '@types/jest': "import { P } from '@patma/jest'\n",
  '@jest/globals': "import { expect } from '@jest/globals'\nimport { P } from '@patma/jest'\n",
  vitest: "import { expect } from 'vitest'\nimport { P } from '@patma/vitest'\n",
}

const OWN_CALL = 'expect(3).toBePrime()\n'
const DOM_CALL = "expect(document.body).toHaveClass('dark')\n"
const EXTENDED_CALL = 'expect([3]).toBeArrayOfSize(1)\n'

/** The libraries' types are copied, so that they extend this project's runner. */
function addLibraries(project) {
  const copy = (from, name) => {
    for (const file of ['package.json', 'types']) {
      cpSync(join(root, 'test', from, file), project.path(`node_modules/${name}/${file}`), { recursive: true })
    }
  }
  // The latest jest-dom has types only for Vitest 5.
  const jestDom = project.runner === 'vitest5' ? '@testing-library/jest-dom' : 'jest-dom-6'
  copy(`node_modules/${jestDom}`, '@testing-library/jest-dom')
  if (project.runner !== 'jest30') copy('runners/jest30/node_modules/jest-extended', 'jest-extended')
}

/** Calls of patma's matchers and of the others compile, and an editor still offers the value's keys. */
async function expectSideBySide(runner, origin, { declarations, calls, allowsAnyName = false }) {
  const matchers = source('matchers.ts')
  const files = {
    'completions.mts': IMPORTS[origin] + source('completions.ts'),
    'matchers.mts':
      IMPORTS[origin] + (allowsAnyName ? matchers.replace(/@ts-expect-error: so the matchers/, '') : matchers),
    'calls.mts': IMPORTS[origin] + calls,
  }
  const project = new RunnerProject(runner, { ...files, 'others.mts': `export {}\n${declarations}` })
  addLibraries(project)
  const options = { types: origin === '@types/jest' ? ['node', 'jest'] : ['node'], skipLibCheck: true, noEmit: true }

  // How TypeScript merges declarations depends on their order, so the others go both before patma's and after them.
  const names = Object.keys(files)
  for (const order of [
    ['others.mts', ...names],
    [...names, 'others.mts'],
  ]) {
    const editor = new Editor(project, order, options)
    expect(editor.errors()).toBe('')
    expect(editor.withOfferedKeys('completions.mts')).toBe(files['completions.mts'])
  }
  expect(await compile(project, 7, options)).toBe('')
}

describe.each(['jest29', 'jest30'])('%s', (runner) => {
  const ON_GLOBAL_JEST = 'declare global { namespace jest { interface Matchers<R> { toBePrime: () => R } } }'

  test("@types/jest, beside the project's own matchers, jest-dom and jest-extended", () =>
    expectSideBySide(runner, '@types/jest', {
      declarations: `import '@testing-library/jest-dom'\nimport 'jest-extended'\n${ON_GLOBAL_JEST}`,
      calls: OWN_CALL + DOM_CALL + EXTENDED_CALL,
    }))

  test("@jest/globals, beside the project's own matchers and jest-extended", () =>
    expectSideBySide(runner, '@jest/globals', {
      declarations: `import 'jest-extended'
        declare module 'expect' {
          interface Matchers<R> extends Pick<CustomMatchers<R>, 'toBeArrayOfSize'> { toBePrime: () => R }
        }
        ${ON_GLOBAL_JEST}`,
      calls: OWN_CALL + EXTENDED_CALL,
    }))

  test('@jest/globals, beside jest-dom', () =>
    expectSideBySide(runner, '@jest/globals', {
      declarations: "import '@testing-library/jest-dom/jest-globals'",
      calls: DOM_CALL,
    }))
})

test.each(['jest29', 'jest30'])(
  "%s: the docs' lines type the standalone `expect`, and keep jest-dom's types",
  (runner) => {
    const [, lines] = /standalone `expect`.*?^```typescript\n(.*?)^```$/ms.exec(
      readFileSync(join(root, 'docs/guides/types.md'), 'utf8'),
    )
    const project = new RunnerProject(runner, {
      'patma.mts': lines.replace("'patma/", "'@patma/"),
      'dom.mts': "import '@testing-library/jest-dom/jest-globals'",
      'calls.mts': `import { expect } from 'expect'
      expect({ id: 1 }).toMatchPattern({ id: Number })
      // @ts-expect-error: so the matchers are not just \`any\`
      expect(1).toMatchNothing()
      ${DOM_CALL}`,
    })
    addLibraries(project)
    const errorsIn = (...order) => new Editor(project, [...order, 'calls.mts'], { skipLibCheck: true }).errors()
    expect([errorsIn('dom.mts', 'patma.mts'), errorsIn('patma.mts', 'dom.mts')]).toEqual(['', ''])
  },
)

describe.each([
  ['vitest3', '<T = any>', 'T'],
  ['vitest4', '<T = any>', 'T'],
  ['vitest5', '<R, T>', 'R'],
])('%s', (runner, parameters, result) => {
  test.each(['Matchers', 'Assertion'])("beside the project's own matchers on %s", (name) =>
    expectSideBySide(runner, 'vitest', {
      declarations: `import 'vitest'
        declare module 'vitest' { interface ${name}${parameters} { toBePrime: () => ${result} } }`,
      calls: OWN_CALL,
    }),
  )

  test('beside jest-dom', () =>
    expectSideBySide(runner, 'vitest', { declarations: "import '@testing-library/jest-dom/vitest'", calls: DOM_CALL }))

  test('beside jest-extended', () =>
    expectSideBySide(runner, 'vitest', {
      declarations: `import 'jest-extended'
        import 'vitest'
        declare module 'vitest' {
          interface Assertion${parameters} extends CustomMatchers<${result}> {}
          interface AsymmetricMatchersContaining extends CustomMatchers<any> {}
        }`,
      calls: EXTENDED_CALL,
      // jest-extended's interface has an index signature, so a misspelt matcher compiles.
      allowsAnyName: true,
    }))
})
