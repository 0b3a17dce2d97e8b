// A write leaves a file that differs only in that call's text, and whose test then passes. Or else it is refused.
import { readFileSync } from 'node:fs'
import { describe, expect, test } from 'vitest'
import { messageOf, RunnerProject, SNAPSHOT_RUNNERS } from '../support/runners.js'

/** In these sources `M` is the inline matcher, and `«a»b»` is `a` before the run and `b` after it. */
const spelled = (source) => source.replaceAll('.M(', '.toMatchInlineShapeSnapshot(')
const before = (source) => spelled(source).replace(/«(.*?)».*?»/gs, '$1')
const after = (source) => spelled(source).replace(/«.*?»(.*?)»/gs, '$1')

const RETRY = (opening) => `; test('on the line of the imports', () => expect(1).M(«»\`Number\`»))
let attempts = 0
${opening} () => {
  expect(attempts++ ? 1 : 'first attempt').M(«»\`Number\`»)
  expect(attempts).toBe(2)
})`

const FIRST_RUN = (context) => `
const pins = { id: 1 }
const check = (value, text) => expect(value).M(text)
test('quote', () => expect({ msg: "can't" }).M({ msg: /can't/ }«», \`P.exact({ msg: String })\`»))
test('bracket', () => expect({ msg: '(' }).M({ msg: /^\\(/ }«», \`P.exact({ msg: String })\`»))
test('comment', () => {
  expect(pins).M({
    id: 1, // mustn't change
  }«», \`P.exact({ id: Number })\`»)
})
test('pins in a variable', () => expect(pins).M(pins«», \`P.exact({ id: Number })\`»))
test('layout', () => {
  expect({ first: 'a', list: [{ price: 1, count: 2, note: 'a' }], more: { one: 1, two: 2 } }).M(
    { first: 'a' }«»,
    \`
      P.exact({
        first: String,
        list: P.each({ count: Number, note: String, price: Number }),
        more: { one: Number, two: Number },
      })
    \`»,
  )
})
test.each([1, 2])('agreeing row %s', (value) => expect(value).M(«»\`Number\`»))
test.each([1, null, 'a'])('differing row %s', (value) => expect(value).M(«»\`P.nullable(P.or(Number, String))\`»))
test("beside the runner's own", () => {
  expect(1).toMatchInlineSnapshot(«»\`1\`»); expect(1).M(«»\`Number\`»)
})
test.concurrent('concurrent', async (${context}) => expect(1).M(«»\`Number\`»))
test('helper', () => helper.first(expect, pins))
test('spread', () => expect(1).M(...[]))
test('optional text', () => check(1))
test('changed value', () => {
  const box = {}
  for (box.content of [1, 'a']) expect(box).M()
})`

const UPDATE = ({ failing }) => `
const [pins, text] = [{ id: 1 }, 'String']
test('resolves', () => expect(Promise.resolve(pins)).resolves.M(P.partial({ id: 1 }), «'String'»\`P.exact({ id: Number })\`»))
test('edited by hand', () => expect({ id: 1 }).M({ id: 1 }, \`{ id:  P.integer } // mine\`))
test('repaired after a variable', () => expect(pins).M(pins, \`{ id: «String»Number» }\`))
test.each([1, 2])('retyped row %s', (value) => expect(value).M(\`«String»Number»\`))
test.each([1, 'a'])('late row %s', (value) => expect(value).M(\`Number\`))
test.each(['a', 1])('early row %s', (value) => expect(value).M(\`Number\`))
test('was null', () => expect({ note: 'a' }).M(\`{ note: «null»P.nullable(String)» }\`))
test('is null', () => expect({ to: null }).M(\`{ to: «P.email»P.nullable(P.email)» }\`))
test.each(['a', null])('sometimes %s', (value) => expect(value).M(\`«String»P.nullable(String)»\`))
test('null in a file', () => expect(process.env.CI ? null : 'a').toMatchShapeSnapshot())
test('text in a variable', () => expect(Promise.resolve(1)).resolves.M(text))
test('interpolated text', () => expect(pins).M(pins, \`\${text}\`))
test('repair in a helper', () => helper.stored(expect, pins))
describe.each(['', '/v2'])('%s', () => {
  test('unnamed', () => expect({ email: 'a@b.cd', id: 1 }).toMatchShapeSnapshot())
})
test('failing pins', () => {
  expect(1).toMatchShapeSnapshot(2)
  expect(1).toMatchShapeSnapshot()
})
${failing}('meant to fail', () => {
  expect(1).toMatchShapeSnapshot()
  expect(1).toMatchShapeSnapshot()
})
${failing}('meant to fail inline', () => expect(1).M(\`String\`))
test('serializer', () => {
  expect.addSnapshotSerializer({ test: (value) => typeof value === 'object', serialize: () => '{}' })
  expect({ id: 1 }).toMatchShapeSnapshot()
  expect({ id: 1 }).M(«»\`P.exact({ id: Number })\`»)
  expect({ id: 1 }).toMatchSnapshot()
})`

const HELPER = `{
  first: (expect, pins) => expect(pins).M(pins«», \`P.exact({ id: Number })\`»),
  stored: (expect, pins) => expect(pins).M(pins, \`String\`),
}`

const ENTRIES = (separator) => `
exports[\`/v2${separator}unnamed 1\`] = \`{ email: P.email, id: «String»Number» }\`;

exports[\`failing pins 1\`] = \`P.integer\`;

exports[\`failing pins 2\`] = \`P.integer\`;

exports[\`meant to fail 1\`] = \`String\`;

exports[\`meant to fail 2\`] = \`P.integer\`;

exports[\`null in a file 1\`] = \`«null»P.nullable(String)»\`;
«
exports[\`obsolete 1\`] = \`String\`;
»
exports[\`serializer 1\`] = \`P.exact({ id: Number })\`;

exports[\`serializer 3\`] = \`{}\`;
»`

const report = (pattern, value) =>
  `$: expected ${pattern}, received ${value}\n\n- Pattern\n+ Received\n\n- ${pattern}\n+ ${value}\n\n`
const refusal = (verb, reason, text) =>
  `The inline shape snapshot was not ${verb}, because ${reason}. Paste this as its text:\n\n\`${text}\``
const NOT_PLAIN = 'its text is not a plain string in the call'
const NO_REPAIR = refusal('repaired', 'no repair matches every value that reaches it', 'P.or(Number, String)')

function failuresOf({ tests }) {
  const failed = Object.values(tests).filter(({ status }) => status === 'failed')
  return Object.fromEntries(failed.map((test) => [test.title, messageOf(test).replace(/^Error: /, '')]))
}

describe.each(SNAPSHOT_RUNNERS)('%s', (runner) => {
  const isJest = runner.startsWith('jest')
  const head = isJest
    ? "const { P } = require('@patma/jest'); const helper = require('./helper.js')"
    : "import { P } from '@patma/vitest'; import { describe, expect, test } from 'vitest'; import helper from './helper.js'"

  test('writes what it can, and refuses the rest', async () => {
    const header = /.*\n/.exec(
      readFileSync(new URL(`../fixtures/format-1/${isJest ? runner : 'vitest'}.snap`, import.meta.url), 'utf8'),
    )[0]
    const unnamed = `\nexports[\`${isJest ? ' ' : ''}unnamed 1\`] = \`{ email: P.email, id: «String»Number» }\`;\n`
    const sources = {
      'first.test.js': head + FIRST_RUN(isJest ? '' : '{ expect }'),
      'first-retry.test.js':
        head + RETRY(isJest ? "jest.retryTimes(1)\ntest('retried'," : "test('retried', { retry: 1 },"),
      'update.test.js': head + UPDATE({ failing: isJest ? 'test.failing' : 'test.fails' }),
      'helper.js': `${isJest ? 'module.exports =' : 'export default'} ${HELPER}`,
      '__snapshots__/update.test.js.snap': header + (isJest ? unnamed + ENTRIES(' ') : ENTRIES(' > ') + unnamed),
    }
    const each = (make) =>
      Object.fromEntries(Object.entries(sources).map(([file, source]) => [file, make(source, file)]))
    const project = new RunnerProject(runner, {
      ...each(before),
      'package.json': '{ "jest": { "prettierPath": null } }',
    })

    const first = await project.snapshotRun(undefined, ['first'])
    const update = await project.snapshotRun('update', ['update.test'])
    expect(each((_, file) => project.read(file))).toEqual(each(after))
    expect(failuresOf(first)).toEqual({
      spread: refusal('written', 'its arguments are spread', 'Number'),
      'optional text': refusal('written', NOT_PLAIN, 'Number'),
      'changed value': refusal(
        'written',
        'a value that reached it earlier has changed since',
        'P.exact({ content: String })',
      ),
    })
    expect(failuresOf(update)).toEqual({
      'late row a': `${report('Number', '"a"')}${NO_REPAIR}`,
      'early row 1': NO_REPAIR,
      'text in a variable': `${report('String', '1')}${refusal('repaired', NOT_PLAIN, 'Number')}`,
      'interpolated text': `${report('String', '{ id: 1 }')}${refusal('repaired', NOT_PLAIN, 'P.exact({ id: Number })')}`,
      'repair in a helper': `${report('String', '{ id: 1 }')}${refusal('repaired', 'it is in a helper file, and other test files may rely on its text', 'P.exact({ id: Number })')}`,
      'failing pins': `${report(2, 1)}The value fails the pattern, so its shape was neither checked nor written.`,
    })
    expect([update.counts.added, update.counts.updated]).toEqual([3, 9])

    const again = Object.keys(failuresOf(await project.snapshotRun('ci')))
    const refused = Object.keys({ ...failuresOf(first), ...failuresOf(update) })
    expect(again.sort()).toEqual(refused.map((title) => title.replace('early row 1', 'early row a')).sort())
  })
})

describe('a file that others write to during the run', () => {
  const call = 'expect(value).toMatchInlineShapeSnapshot'
  const helper = (first = '', second = '') =>
    `export const first = (expect, value) => ${call}(${first})\nexport const second = (expect, value) => ${call}(${second})\n`

  test.each(['vitest4', 'vitest5'])(
    '%s runs a helper as it was before an earlier test file wrote to it',
    async (runner) => {
      const wide = 'wide'.repeat(20)
      const project = new RunnerProject(runner, { 'helper.js': helper() })
      for (const [name, value] of Object.entries({ a: '1', b: "'b'" })) {
        project.writeTest(
          `${name}.test.js`,
          `import { first, second } from './helper.js'
        test('${name}', () => { first(expect, { ${wide}: 1 }); second(expect, ${value}) })`,
        )
      }
      const { code, json } = await project.snapshotRun(undefined, ['--no-file-parallelism'])
      const [late, ...others] = json.testResults.filter(({ status }) => status === 'failed')
      const [written, refused] = late.name.endsWith('b.test.js') ? ['Number', 'String'] : ['String', 'Number']
      expect([code, others, late.message, project.read('helper.js')]).toEqual([
        1,
        [],
        `The inline shape at ${project.path('helper.js')}:2 was not written, because its file changed during the run. Paste this as its text:\n\n\`${refused}\``,
        helper(`\`\n  P.exact({\n    ${wide}: Number,\n  })\n\``, `\`${written}\``),
      ])
    },
  )

  test('an edit or Prettier is kept, and calls that changed places are left alone', async () => {
    const tests = (titles, text = '') =>
      titles.map((title) => `test('${title}', () => expect(1).toMatchInlineShapeSnapshot(${text}))\n`).join('')
    const editing = (name) => `require('./edit.js')(__filename, '${name}.txt')\n`
    const project = new RunnerProject('jest30', {
      'edit.js':
        "require('@patma/jest'); module.exports = (file, from) => afterAll(() => require('fs').copyFileSync(from, file))",
      'edited.test.js': editing('edited') + tests(['a']),
      'edited.txt': `// new line\n${tests(['a'])}`,
      'swapped.test.js': editing('swapped') + tests(['b', 'c']),
      'swapped.txt': tests(['c', 'b']),
      'pretty.test.js': `require('@patma/jest');test('d',()=>{expect(1.50).toMatchInlineShapeSnapshot();expect(1).toMatchInlineSnapshot()})`,
    })
    const { json } = await project.snapshotRun()
    expect(['edited', 'swapped', 'pretty'].map((name) => project.read(`${name}.test.js`))).toEqual([
      `// new line\n${tests(['a'], '`Number`')}`,
      tests(['c', 'b']),
      'require("@patma/jest");\ntest("d", () => {\n  expect(1.5).toMatchInlineShapeSnapshot(`Number`);\n  expect(1).toMatchInlineSnapshot(`1`);\n});\n',
    ])
    expect(json.testResults.filter(({ status }) => status === 'failed').map(({ message }) => message)).toEqual([
      expect.stringContaining('swapped.test.js:2 was not written, because its file changed during the run. Paste'),
    ])
  })
})

test('without a file system, only the snapshot file is written', async () => {
  const project = new RunnerProject('vitest4').writeTest(
    'a.test.js',
    spelled(`delete process.getBuiltinModule
    test('inline', () => expect(1).M())
    test('stored', () => expect(1).M('Number'))
    test('file', () => expect(1).toMatchShapeSnapshot())`),
  )
  const source = project.read('a.test.js')
  const result = await project.snapshotRun('update')
  expect([failuresOf(result), result.counts, project.read('a.test.js')]).toEqual([
    { inline: refusal('written', 'files cannot be read from here', 'Number') },
    { added: 1, matched: 1, unmatched: 1 },
    source,
  ])
})
