import { expect, test } from 'vitest'
import { filledFile } from '../../../test/write.js'

const CALL = 'x.toMatchPattern()'
const head = (path, text, runners) =>
  filledFile(path, text + CALL, [[1], []], runners).replace(/x.toMatchPattern\((\w+)\.each\(Number\)\)$/, '<$1>')

test.each([
  ["import { check } from 'patma/vitest'\n", "import { check, P } from 'patma/vitest'\n<P>"],
  ["import {\n\tcheck,\n} from '@patma/core'\n", "import {\n\tcheck,\n\tP,\n} from '@patma/core'\n<P>"],
  ["import { P as Q } from '@patma/jest'\n", "import { P as Q } from '@patma/jest'\n<Q>"],
  ['import "@patma/jest";\na();\n', 'import { P } from "@patma/jest";\na();\n<P>'],
  [
    "import type { P } from '@patma/jest'\n",
    "import type { P } from '@patma/jest'\nimport { P as Patma } from '@patma/jest'\n<Patma>",
  ],
  [
    "import { P } from 'ts-pattern'\n",
    "import { P } from 'ts-pattern'\nimport { P as Patma } from '@patma/vitest'\n<Patma>",
  ],
  ["import a from 'a' // why\r\n\r\n", "import a from 'a' // why\r\nimport { P } from '@patma/vitest'\r\n\r\n<P>"],
  ["require('@patma/jest')\n", "const { P } = require('@patma/jest')\n<P>"],
  ["const { check } = require('patma')\n", "const { check, P } = require('patma')\n<P>"],
  [
    "'use strict'\nconst a = require('a')\n",
    "'use strict'\nconst a = require('a')\nconst { P } = require('@patma/core')\n<P>",
  ],
  ['/** @vitest-environment jsdom */\n', "/** @vitest-environment jsdom */\nimport { P } from '@patma/vitest'\n<P>"],
  ['\uFEFF// About x.\n', "\uFEFFimport { P } from '@patma/vitest'\n\n// About x.\n<P>"],
  ['#!/usr/bin/env node\n// About x.\n', "#!/usr/bin/env node\nimport { P } from '@patma/vitest'\n// About x.\n<P>"],
  ["import /* why */ 'patma/jest'\n", "import /* why */ { P } from 'patma/jest'\n<P>"],
  ["import {\n  check, // why\n} from 'patma'\n", "import {\n  check, P, // why\n} from 'patma'\n<P>"],
  ["import a from 'a' // why\n;[a]\n", "import a from 'a' // why\nimport { P } from '@patma/vitest'\n;[a]\n<P>"],
  ["require('a');\n[b]\nc\nd\n", "require('a');\nconst { P } = require('@patma/core');\n[b]\nc\nd\n<P>"],
  ['// @ts-expect-error\n', "import { P } from '@patma/vitest'\n\n// @ts-expect-error\n<P>"],
  ['/* eslint-disable */\n', "/* eslint-disable */\nimport { P } from '@patma/vitest'\n<P>"],
])('%j', (before, after) => {
  expect(head('/a.ts', before)).toBe(after)
})

test('a file with no imports goes by its name and its runner', () => {
  expect([head('/a.js', '', ['jest']), head('/a.ts', '', ['jest']), head('/a.mjs', '', ['jest', 'vitest'])]).toEqual([
    "const { P } = require('@patma/jest')\n\n<P>",
    "import { P } from '@patma/jest'\n\n<P>",
    "import { P } from '@patma/core'\n\n<P>",
  ])
})

test("the pattern has the file's quotes, indentation and line endings", () => {
  const value = {
    text: 'a'.repeat(50),
    map: new Map([
      ['k', 1],
      ['l', 'm'.repeat(50)],
    ]),
  }
  expect(filledFile('/a.ts', `test("a", () => {\r\n\t${CALL}\r\n})\r\n`, [value]).split('\r\n')).toEqual([
    'import { P } from "@patma/vitest"',
    '',
    'test("a", () => {',
    '\tx.toMatchPattern(P.exact({',
    `\t\ttext: "${value.text}",`,
    '\t\tmap: new Map<unknown, unknown>([',
    '\t\t\t["k", 1],',
    `\t\t\t["l", "${'m'.repeat(50)}"],`,
    '\t\t]),',
    '\t}))',
    '})',
    '',
  ])
})
