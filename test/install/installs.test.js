// Each way to install, into an empty project outside the checkout.
import { execFileSync } from 'node:child_process'
import { cpSync, existsSync, mkdtempSync, readdirSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { build } from 'esbuild'
import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { PNPM } from '../../scripts/pnpm.js'
import { Project, root } from '../support/project.js'
import { RunnerProject } from '../support/runners.js'
import { compile } from '../support/typescript.js'

const NAMES = ['core', 'jest', 'vitest']
const YARN = join(root, 'test/node_modules/@yarnpkg/cli-dist/bin/yarn.js')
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

async function expectPublintIsClean(project, ...args) {
  const publint = [join(root, 'test/node_modules/publint/src/cli.js'), 'run', ...args, '--strict']
  expect(await succeeds(project.node(publint, { NO_COLOR: '1' }))).toContain('All good!')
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

/** Installs patma alone with npm, and lends it the workspace's runners, which take npm most of a minute to install. */
async function installWithNpm(...sources) {
  const project = new Project()
  const flags = ['--prefer-offline', '--legacy-peer-deps', '--no-audit', '--no-fund']
  await succeeds(project.exec('npm', ['install', '-D', ...flags, ...sources]))
  return project
    .link('test/runners/jest30', ['jest', '@jest/globals', 'expect', 'jest-snapshot'])
    .link('test/runners/vitest4', ['vitest'])
}

test('the tarballs, with npm', async () => {
  await expectBothRunnersWork(await installWithNpm(...NAMES.map(tarballOf)), '@patma/jest', '@patma/vitest')
})

test("the tarballs, with pnpm, whose layout is strict, beside the registry's runners", async () => {
  // pnpm stops until a project says whether an install script may run. This one is Jest's.
  const project = new Project({ 'pnpm-workspace.yaml': "allowBuilds: { '@parcel/watcher': false }" })
  const add = [
    'add',
    '-D',
    '--prefer-offline',
    '--strict-peer-dependencies',
    ...NAMES.map(tarballOf),
    'jest@30',
    'vitest@5',
    'vite@8',
  ]
  await succeeds(project.exec('npx', ['--yes', '--prefer-offline', PNPM, ...add]))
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

  // npm builds it with the root's own dependencies, and none of the workspace's.
  const project = await installWithNpm(`git+${pathToFileURL(repository.directory)}`)
  const built = (dist) => readdirSync(dist, { recursive: true }).sort()
  expect(built(project.path('node_modules/patma/dist'))).toEqual(built(join(root, 'dist')))
  expect(readdirSync(project.path('node_modules/patma'))).toEqual(['LICENSE', 'README.md', 'dist', 'package.json'])
  await expectPublintIsClean(project, 'node_modules/patma', '--pack=false')
  await expectBothRunnersWork(project, 'patma/jest', 'patma/vitest')
  expect(await succeeds(project.node(['-p', "const { matches, P } = require('patma'); matches([1], P.each(1))"]))).toBe(
    'true\n',
  )
})

test("Yarn's Plug'n'Play, which resolves a set-up file as `require` would", async () => {
  const projectIn = (name) => ({ test: { name, globals: true, setupFiles: [`${name}/vitest`] } })
  const devDependencies = {
    patma: 'file:./patma',
    '@patma/core': `file:${tarballOf('core')}`,
    '@patma/vitest': `file:${tarballOf('vitest')}`,
    vite: '^8.0.0',
    vitest: '^5.0.0',
  }
  const project = new Project({
    'package.json': JSON.stringify({ devDependencies }),
    'yarn.lock': '',
    'vitest.config.mjs': `export default ${JSON.stringify({ test: { pool: 'threads', projects: ['patma', '@patma'].map(projectIn) } })}`,
    'a.test.js': `import { P } from 'patma'${BODY}`,
  })
  for (const file of ['package.json', 'dist'])
    cpSync(join(root, file), project.path(`patma/${file}`), { recursive: true })
  const env = {
    NO_COLOR: '1',
    YARN_ENABLE_TELEMETRY: '0',
    YARN_NPM_REGISTRY_SERVER: (await project.exec('npm', ['config', 'get', 'registry'])).stdout.trim(),
  }
  const yarn = (...args) => project.exec(process.execPath, [YARN, ...args], env)
  await succeeds(yarn('install'))
  const { output } = await yarn('vitest', 'run')
  expect(output).toMatch(/Tests +2 failed \| 4 passed/)
  expect(output).toContain('$.id: expected P.integer, received "x"')
  expect(output).toContain('❯ pattern a.test.js:4:64')
})

test('the root package exports the matchers, with their types', async () => {
  const usage = 'console.log(toMatchPattern.call({}, 1, Number).pass)'
  const project = new Project({
    'a.mjs': `import { toMatchPattern } from 'patma/matchers'\n${usage}`,
    'a.cjs': `const { toMatchPattern } = require('patma/matchers')\n${usage}`,
    'a.mts': "import { toMatchPattern } from 'patma/matchers'\nexport const pass: boolean = toMatchPattern(1, 1).pass",
  })
  for (const file of ['package.json', 'dist'])
    cpSync(join(root, file), project.path(`node_modules/patma/${file}`), { recursive: true })
  for (const file of ['a.mjs', 'a.cjs']) expect(await succeeds(project.node([file]))).toBe('true\n')
  expect(await compile(project, 7, { types: [], noEmit: true })).toBe('')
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
    await expectPublintIsClean(project, tarball)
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

describe('when TypeScript drops an unused import of P', () => {
  /** Runs a file with the bare import, one without it, and one that has a set-up file and imports nothing. */
  async function expectSetUpsWork(runner, adapter, files) {
    const usage = (title) => `test('${title}', () => expect(1).toMatchPattern(Number))`
    const project = new RunnerProject(runner, {
      ...files,
      'plain/bare.test.ts': `import '${adapter}'\nimport { P } from 'patma'\n${usage('bare import')}`,
      'plain/dropped.test.ts': `import { P } from '${adapter}'\n${usage('dropped import')}`,
      'configured/a.test.ts': usage('set-up file'),
    })
    for (const file of ['package.json', 'dist'])
      cpSync(join(root, file), project.path(`node_modules/patma/${file}`), { recursive: true })
    const { tests, output } = await project.results(project.isJest ? ['--runInBand'] : [])
    expect(tests, output).toMatchObject({
      'bare import': { status: 'passed' },
      'set-up file': { status: 'passed' },
      'dropped import': {
        failureMessages: [
          expect.stringMatching(/toMatchPattern is not a function|Invalid Chai property: toMatchPattern/),
        ],
      },
    })
  }

  test('the bare import and the set-up file work under ts-jest', async () => {
    const projectIn = (rootDir, types, setupFilesAfterEnv) => {
      const tsconfig = {
        strict: true,
        skipLibCheck: true,
        esModuleInterop: true,
        module: 'commonjs',
        target: 'es2022',
        lib: ['es2022'],
        types,
      }
      return { rootDir, setupFilesAfterEnv, transform: { '.ts$': ['ts-jest', { tsconfig }] } }
    }
    const projects = [projectIn('plain', ['jest'], []), projectIn('configured', ['jest', 'patma/jest'], ['patma/jest'])]
    await expectSetUpsWork('jest30', 'patma/jest', { 'jest.config.json': JSON.stringify({ projects }) })
  })

  test('they work under Vitest', async () => {
    const projectIn = (name, setupFiles) => ({ test: { name, include: [`${name}/*`], globals: true, setupFiles } })
    const projects = [projectIn('plain', []), projectIn('configured', ['patma/vitest'])]
    await expectSetUpsWork('vitest4', 'patma/vitest', {
      'vitest.config.mjs': `export default ${JSON.stringify({ test: { projects } })}`,
    })
  })
})
