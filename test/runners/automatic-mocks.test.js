// jest-mock-extended works only inside Jest.
import { expect, test } from 'vitest'
import { RunnerProject } from '../support/runners.js'

test('an automatic mock matches itself only, and a report adds no key to it', async () => {
  const project = new RunnerProject('jest30').writeTest(
    'a.test.js',
    `const { check, inferPattern, matches, printPattern } = require('@patma/jest')
    const { mock, mockDeep, stub } = require('jest-mock-extended')
    const makers = { mock, mockDeep, stub, 'a member of mockDeep': () => mockDeep().users }

    describe.each(Object.entries(makers))('%s', (name, make) => {
      test(name + ' matches itself only', () => {
        const [db, other] = [make(), make()]
        for (const pattern of [{ db }, P.equal({ db })])
          expect([db, other, {}].map((value) => matches({ db: value }, pattern))).toEqual([true, false, false])
        expect(matches(db, P.exact({}))).toBe(false)
      })

      test(name + ' has a shape that use does not change', () => {
        const db = make()
        const shape = inferPattern({ db })
        db.find()
        expect(matches({ db }, shape)).toBe(true)
        expect(printPattern(shape)).toMatch(/^P.exact\\(\\{ db: (Object|Function) \\}\\)$/)
      })

      test(name + ' is left as it was', () => {
        const [db, other] = [make(), make()]
        const before = [db, other].map(Reflect.ownKeys)
        const patterns = [other, P.equal(other), 1, String, Date, [1], P.each(1), new Map(), P.not(P.any), P.or(1, [2]), P.size(1)]
        const reports = [...patterns.map((pattern) => ({ db: pattern })), { id: 2, db: { find: 1 } }, { other: 1 }].map(
          (pattern) => check({ id: 1, db }, pattern).report(),
        )
        expect([db, other].map(Reflect.ownKeys)).toEqual(before)
        expect(reports[0].split('\\n')[0]).toMatch(/^\\$\\.db: expected \\[automatic mock\\], received \\[automatic mock\\]; it is another (object|function)$/)
      })
    })`,
  )
  const { json, output } = await project.results()
  expect([json.numPassedTests, json.numFailedTests], output).toEqual([12, 0])
})
