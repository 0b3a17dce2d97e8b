// zone.js replaces the global Promise, so it needs a process of its own.
import { expect, test } from 'vitest'
import { RunnerProject } from '../support/runners.js'

test('under zone.js, Promise matches the promise of an async function, and a shape refuses a slip', async () => {
  const project = new RunnerProject('jest30', { 'package.json': '{ "jest": { "transform": {} } }' })
  project.link('packages/core', ['zone.js']).writeTest(
    'a.test.js',
    `require('zone.js/node')
    test('Promise', () => {
      const native = (async () => {})()
      expect(native instanceof Promise).toBe(false)
      expect([native, Promise.resolve()]).toMatchPattern([Promise, Promise])
      expect({}).not.toMatchPattern(Promise)
    })
    test('shape', () => {
      const user = { then: (resolve) => resolve({ password: 'x' }) }
      expect(() => expect({ user }).toMatchInlineShapeSnapshot('{ user: { password: P.absent } }')).toThrow(
        'Cannot match $.user.password: this is a promise, so what it will hold cannot be seen. Await it, or write expect(promise).resolves.toMatchPattern(…).',
      )
    })`,
  )
  const { json, output } = await project.results()
  expect([json.numPassedTests, json.numFailedTests], output).toEqual([2, 0])
})
