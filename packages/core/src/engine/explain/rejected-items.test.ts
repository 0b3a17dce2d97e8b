import { expect, test } from 'vitest'
import { list, messages, paths, report } from '../../../test/helpers.js'
import { check, P } from '../../index.js'

const row = { type: 'row', id: Number }
const rows = (...ids) => ids.map((id) => ({ type: 'row', id }))

test('every bad item of a repeat is reported', () => {
  expect(report(['start', ...rows(1, 'b', 3, 'd'), 'end'], ['start', P.repeat(row), 'end'])).toMatchInlineSnapshot(`
    $[2].id: expected Number, received "b"; "end" could also come here (and 1 more)

    - Pattern
    + Received

      [             // 2 of 6 items fail
        "start",
        P.repeat({
          type: "row",
    -     id: Number,
    +     id: "b",  // $[2].id, in { type: "row", id: "b" }
          // "end" could also come here
    +     id: "d",  // $[4].id, in { type: "row", id: "d" }
        }),
        "end",
      ]
  `)
  expect(paths(['strt', ...rows('a', 2), 'ende'], ['start', P.repeat(row), 'end'])).toEqual(['$[0]', '$[1].id', '$[3]'])
  expect(paths(['a', null, 'b', 2, 'c', null], [P.repeat(P.group(String, Number))])).toEqual(['$[1]', '$[5]'])
})

test('a dropped item is not blamed on those after it, nor is what P.rest takes', () => {
  expect(paths(['a', 1, 'b', 'c', 3, 'd', 4], [P.repeat(P.group(String, Number))])).toEqual(['$[3]'])
  expect(paths(['strt', null, null], ['start', P.rest])).toEqual(['$[0]'])
})

test('bad items beyond the first hundred are counted', () => {
  const { mismatches, omitted } = check(['start', ...rows(...list(5000, String))], ['start', P.repeat(row)])
  expect([mismatches.length, omitted]).toEqual([100, 4900])
})

test('an item that came too early is out of order, unless another pattern needs it', () => {
  expect(report(['a', 'x', 'c', 'b'], [P.rest, 'a', P.rest, 'b', P.rest, 'c', P.rest])).toMatchInlineSnapshot(`
    $[2]: expected "c" after "b", received "c"; it comes before "b", which is at index 3

    - Pattern
    + Received

      [
        …     // 4 other patterns
        P.rest,
    -   "c",
    +   "c",  // $[2]
        // it comes before "b", which is at index 3
        P.rest,
      ]
  `)
  expect(messages(['a', 'b'], [P.rest, 'a', P.rest, 'b', P.rest, 'a', P.rest])).toEqual([
    '$[2]: missing item, expected "a"',
  ])
})
