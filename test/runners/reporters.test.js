// Reports on their way through CI: colour, JUnit XML and GitHub Actions annotations.
import { SaxesParser } from 'saxes'
import { describe, expect, test } from 'vitest'
import { NO_BABEL, RunnerProject } from '../support/runners.js'

const awkward = String.raw`test('awkward', () => {
  expect({ text: '\u001b[31m\u0000]]><&"\ud800\n::error::100%\n    at fake (fake.js:9:9)' }).toMatchPattern({ text: Number })
})`
const VALUE = String.raw`"\u001b[31m\u0000]]><&\"\ud800\n::error::100%\n    at fake (fake.js:9:9)"`
const REPORT = `$.text: expected Number, received ${VALUE}

- Pattern
+ Received

  {
-   text: Number,
+   text: ${VALUE},  // $.text
  }`

/** The text of the file. The parser throws unless it is well-formed. */
function textOfXml(xml) {
  const parser = new SaxesParser()
  let text = ''
  parser.on('text', (piece) => {
    text += piece
  })
  parser.write(xml).close()
  return text
}

const projectWith = (runner) => new RunnerProject(runner, NO_BABEL).writeTest('a.test.js', awkward)

describe.each([
  ['jest30', ['--reporters=jest-junit']],
  ['vitest4', ['--reporter=junit', '--outputFile=junit.xml']],
  ['vitest5', ['--reporter=junit', '--outputFile=junit.xml']],
])('JUnit XML from %s', (runner, args) => {
  test('is well-formed, with or without colour, and holds the report', async () => {
    const project = projectWith(runner)
    await project.run(args)
    expect(textOfXml(project.read('junit.xml'))).toContain(REPORT)
    await project.run(args, { CI: 'true', FORCE_COLOR: '1' })
    expect(textOfXml(project.read('junit.xml'))).toContain(REPORT.split('\n')[0])
  })
})

test.each([
  ['jest30', ['--reporters=default', '--reporters=github-actions']],
  ['vitest4', []],
])('%s makes one GitHub Actions annotation, with the whole report', async (runner, args) => {
  const { output } = await projectWith(runner).run(args, {
    GITHUB_ACTIONS: 'true',
    CI: 'true',
    GITHUB_STEP_SUMMARY: '',
  })
  const errors = output.split('\n').filter((line) => /^\s*::error/.test(line))
  expect(errors).toHaveLength(1)
  const [, properties, message] = /^::error (.*?)::(.*)$/.exec(errors[0])
  expect(properties).toMatch(/^file=\S*a\.test\.js,(.*,)?line=3\b/)
  expect(decodeURIComponent(message.replace(/%(?!0A|0D|25)/g, '%25'))).toContain(REPORT)
})

describe.each(['jest30', 'vitest3', 'vitest4'])('colour in %s', (runner) => {
  test.each([
    ['piped', {}, false],
    ['FORCE_COLOR', { FORCE_COLOR: '1' }, true],
    ['FORCE_COLOR=0 in CI', { FORCE_COLOR: '0', CI: 'true' }, false],
    ['NO_COLOR in CI', { NO_COLOR: '1', CI: 'true', GITHUB_ACTIONS: 'true' }, false],
    ['CI that the runner colours for', { CI: 'true', TRAVIS: '1', TERM: 'xterm' }, runner !== 'jest30'],
  ])('%s', async (_, env, isColoured) => {
    const { output } = await projectWith(runner).run([], env)
    expect(output).toContain('- Pattern')
    expect(output.includes('\u001b[32m- Pattern')).toBe(isColoured)
  })
})
