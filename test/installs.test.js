// Each way to install, from the registry's real runners into an empty project outside the checkout.
import { execFileSync } from 'node:child_process'
import { cpSync, existsSync, mkdtempSync, readdirSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { build } from 'esbuild'
import { afterAll, beforeAll, expect, test } from 'vitest'
import { PNPM } from '../scripts/pnpm.js'
import { Project, root } from './support/project.js'
import { compile } from './support/typescript.js'

const NAMES = ['core', 'jest', 'vitest']
const RUNNERS = ['jest@30', 'vitest@4']
const packs = mkdtempSync(join(tmpdir(), 'patma-packs-'))
const tarballOf = (name) =>
  join(
    packs,
    readdirSync(packs).find((file) => file.startsWith(`patma-${name}-`)),
  )

beforeAll(() => void execFileSync(process.execPath, [join(root, 'scripts/pack.js'), packs]), 120_000)
afterAll(() => rmSync(packs, { recursive: true }))

async function succeeds(running) {
  const { code, output } = await running
  expect(code, output).toBe(0)
  return output
}

const BODY = `
  test('passes', () => expect({ id: 1 }).toMatchPattern({ id: P.integer }))
  test('has a shape', () => expect({ id: 1 }).toMatchInlineShapeSnapshot('{ id: Number }'))
  test('fails', () => expect({ id: 'x' }).toMatchPattern({ id: P.integer }))`

/** Runs passing and failing assertions in both runners, with no configuration, and compiles them. */
async function expectBothRunnersWork(project, jestAdapter, vitestAdapter) {
  const vitestSource = `import { P } from '${vitestAdapter}'\nimport { expect, test } from 'vitest'${BODY}`
  project.write({
    'jest/a.test.js': `const { P } = require('${jestAdapter}')${BODY}`,
    'vitest/a.test.js': vitestSource,
  })
  const jest = await project.node(['node_modules/jest/bin/jest.js', 'jest/a'])
  const vitest = await project.node(['node_modules/vitest/vitest.mjs', 'run', 'vitest/a'], { NO_COLOR: '1' })
  expect(jest.output).toMatch(/Tests: +1 failed, 2 passed/)
  expect(vitest.output).toMatch(/Tests +1 failed \| 2 passed/)
  for (const { output } of [jest, vitest]) expect(output).toContain('$.id: expected P.integer, received "x"')

  project.link('test/runners/jest30', ['@types/jest'])
  project.write({ 'jest.cts': `import { P } from '${jestAdapter}'${BODY}`, 'vitest.mts': vitestSource })
  expect(await compile(project, 7, { types: ['jest'], skipLibCheck: true })).toBe('')
}

test('the tarballs, with npm', async () => {
  const project = new Project()
  await succeeds(project.exec('npm', ['install', '-D', '--prefer-offline', ...NAMES.map(tarballOf), ...RUNNERS]))
  await expectBothRunnersWork(project, '@patma/jest', '@patma/vitest')
})

test('the tarballs, with pnpm', async () => {
  const project = new Project()
  await succeeds(
    project.exec('npx', [
      '--yes',
      '--prefer-offline',
      PNPM,
      'add',
      '-D',
      '--prefer-offline',
      ...NAMES.map(tarballOf),
      ...RUNNERS,
    ]),
  )
  await expectBothRunnersWork(project, '@patma/jest', '@patma/vitest')
})

test('a git URL, with npm', async () => {
  // A repository of the files as they are now, so that uncommitted work is tested too.
  const repository = new Project()
  const files = execFileSync('git', ['ls-files', '-z', '--cached', '--others', '--exclude-standard'], {
    cwd: root,
    encoding: 'utf8',
  })
  for (const file of files.split('\0'))
    if (file && existsSync(join(root, file))) cpSync(join(root, file), repository.path(file))
  const identity = ['-c', 'user.name=test', '-c', 'user.email=test@example.com', '-c', 'commit.gpgsign=false']
  for (const args of [['init'], ['add', '--all'], [...identity, 'commit', '-m', 'All']])
    await succeeds(repository.exec('git', args))

  const project = new Project()
  await succeeds(
    project.exec('npm', [
      'install',
      '-D',
      '--prefer-offline',
      `git+${pathToFileURL(repository.directory)}`,
      ...RUNNERS,
    ]),
  )
  expect(readdirSync(project.path('node_modules/patma'))).toEqual(['LICENSE', 'README.md', 'dist', 'package.json'])
  await expectBothRunnersWork(project, 'patma/jest', 'patma/vitest')
  expect(await succeeds(project.node(['-p', "const { matches, P } = require('patma'); matches([1], P.each(1))"]))).toBe(
    'true\n',
  )
})

test.each(NAMES)(
  'the tarball of %s holds only the build, a README and the licence, and its checkers are clean',
  async (name) => {
    const tarball = tarballOf(name)
    const entries = execFileSync('tar', ['-tzf', tarball], { encoding: 'utf8' }).trim().split('\n')
    expect([...new Set(entries.map((entry) => entry.split('/')[1]))].sort()).toEqual([
      'LICENSE',
      'README.md',
      'dist',
      'package.json',
    ])
    const project = new Project()
    expect(
      await succeeds(
        project.node([join(root, 'test/node_modules/publint/src/cli.js'), 'run', tarball, '--strict'], {
          NO_COLOR: '1',
        }),
      ),
    ).toContain('All good!')
    await succeeds(project.node([join(root, 'test/node_modules/@arethetypeswrong/cli/dist/index.js'), tarball]))
  },
)

test.each([
  ['@patma/jest', '@jest/globals'],
  ['@patma/vitest', 'vitest'],
])('registration by %s survives tree shaking', async (adapter, runner) => {
  const project = new Project({ 'entry.js': `import { P } from '${adapter}'` }).addPatma()
  const { outputFiles } = await build({
    entryPoints: [project.path('entry.js')],
    bundle: true,
    minify: true,
    format: 'esm',
    external: [runner],
    write: false,
  })
  expect(outputFiles[0].text).toMatch(/\.extend\(/)
  expect(outputFiles[0].text).toMatch(/\.not\.toMatchPattern=/)
})
