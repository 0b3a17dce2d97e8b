// How long TypeScript 5.9 takes over 500 assertions, each about a nested type of its own.
import { execFileSync } from 'node:child_process'
import { join } from 'node:path'
import { medians, takeTurns } from './measure.js'
import { inProject } from './project.js'

const CALLS = 500
const ROUNDS = 5
const TSC = join(import.meta.dirname, 'node_modules/typescript-5/bin/tsc')

/** Where `expect` comes from, and the adapter that goes with it. */
const ORIGINS = {
  vitest: { head: "import { expect } from 'vitest'", types: [], adapter: '@patma/vitest' },
  '@jest/globals': { head: "import { expect } from '@jest/globals'", types: [], adapter: '@patma/jest' },
  '@types/jest': { head: 'export {}', types: ['jest'], adapter: '@patma/jest' },
}

const declarationOf = (n) => `
  interface Order${n} {
    id: number
    status: 'open' | 'paid'
    customer: { name: string; email: string; address: { city: string; zip${n}: string } }
    lines: { sku: string; count${n}: number }[]
    note?: string
  }
  declare const order${n}: Order${n}`

/** The same check in each library's words. */
const CALL_OF = {
  patma: (n) => `expect(order${n}).toMatchPattern({
    id: Number,
    status: P.or('open', 'paid'),
    customer: { name: 'Ada', email: P.email, address: { zip${n}: String } },
    lines: P.each({ sku: String, count${n}: ${n} }),
  })`,
  toMatchObject: (n) => `expect(order${n}).toMatchObject({
    id: expect.any(Number),
    status: expect.stringMatching(/^(open|paid)$/),
    customer: { name: 'Ada', email: expect.stringMatching(/@/), address: { zip${n}: expect.any(String) } },
    lines: expect.arrayContaining([expect.objectContaining({ sku: expect.any(String), count${n}: ${n} })]),
  })`,
}

function filesFor(name, { head, types, adapter }) {
  const imports = name === 'patma' ? `${head}\nimport { P } from '${adapter}'` : head
  const calls = Array.from({ length: CALLS }, (_, n) => `${declarationOf(n)}\n${CALL_OF[name](n)}`)
  const compilerOptions = { strict: true, skipLibCheck: true, noEmit: true, module: 'nodenext', types }
  return {
    [`${name}.mts`]: [imports, ...calls].join('\n'),
    [`${name}.json`]: JSON.stringify({ compilerOptions, files: [`${name}.mts`] }),
  }
}

export const TYPE_ORIGINS = Object.keys(ORIGINS)

function compile(cwd, name) {
  const start = performance.now()
  // This throws if the compiler finds an error.
  const output = execFileSync(process.execPath, [TSC, '--project', `${name}.json`, '--diagnostics'], { cwd })
  return { whole: performance.now() - start, checking: 1000 * /^Check time: +([\d.]+)s/m.exec(output)[1] }
}

/** The milliseconds of a whole run of `tsc`, and of its checking alone, without starting up and parsing. */
export function typeCheck(origin, packages) {
  const names = Object.keys(CALL_OF)
  const files = Object.assign({}, ...names.map((name) => filesFor(name, ORIGINS[origin])))
  const runs = inProject(files, (project) => takeTurns(names, ROUNDS, (name) => compile(project, name)), packages)
  return { whole: medians(runs, (run) => run.whole), checking: medians(runs, (run) => run.checking) }
}
