import { createRequire } from 'node:module'
import { join } from 'node:path'
import { root } from './project.js'

const COMPILERS = {
  5.9: join(root, 'test/node_modules/typescript-5/bin/tsc'),
  7: join(root, 'node_modules/typescript/bin/tsc'),
}

const OPTIONS = { strict: true, skipLibCheck: false, target: 'esnext', module: 'nodenext', types: [], outDir: 'out' }

/** Several checkers repeat each other's work, and TypeScript 7 otherwise spends a third of a short run collecting garbage. */
const LEAN = { 7: { args: ['--singleThreaded'], env: { GOGC: '400' } } }

/** The compiler's complaints about the project and its libraries, but not about the compiler's own `lib.*.d.ts`. */
export async function compile(project, version, options = {}) {
  const compilerOptions = { ...OPTIONS, skipDefaultLibCheck: true, ...options }
  project.write({ 'tsconfig.json': JSON.stringify({ compilerOptions, include: ['*.mts', '*.cts', '*.ts'] }) })
  const { args = [], env } = LEAN[version] ?? {}
  const { code, output } = await project.node([COMPILERS[version], ...args], env)
  return code === 0 ? output : output || `exit code ${code}`
}

let ts
let documents

/** The project as an editor has it, in TypeScript 5.9. All editors share the library files that they have parsed. */
export class Editor {
  constructor(project, files, options = {}) {
    ts ??= createRequire(import.meta.url)('typescript-5')
    documents ??= ts.createDocumentRegistry()
    const settings = ts.convertCompilerOptionsFromJson({ ...OPTIONS, ...options }, project.directory).options
    this.project = project
    this.host = {
      ...ts.sys,
      useCaseSensitiveFileNames: () => true,
      getCompilationSettings: () => settings,
      getCurrentDirectory: () => project.directory,
      getDefaultLibFileName: ts.getDefaultLibFilePath,
      getNewLine: () => '\n',
      getProjectVersion: () => '1',
      getScriptFileNames: () => files.map((file) => project.path(file)),
      getScriptSnapshot: (file) => ts.ScriptSnapshot.fromString(ts.sys.readFile(file) ?? ''),
      getScriptVersion: () => '1',
    }
    this.service = ts.createLanguageService(this.host, documents)
  }

  /**
   * The compiler's complaints about the project's files and patma's, and about the libraries that `libraries` matches.
   * The rest, such as Node's and the DOM's declarations, take most of a full check.
   */
  errors(libraries) {
    const program = this.service.getProgram()
    const isChecked = ({ fileName }) => fileName.startsWith(this.project.directory) || libraries?.test(fileName)
    const diagnostics = program
      .getSourceFiles()
      .filter(isChecked)
      .flatMap((file) => ts.getPreEmitDiagnostics(program, file))
    return ts.formatDiagnostics(diagnostics, { ...this.host, getCanonicalFileName: (file) => file })
  }

  /** The keys that are offered at an offset, in order. */
  keysAt(file, offset) {
    const entries = this.service.getCompletionsAtPosition(this.project.path(file), offset, {})?.entries ?? []
    return entries.map(({ name }) => name).sort()
  }

  /** The file's text, with each block comment replaced by one that lists the keys offered at its place. */
  withOfferedKeys(file) {
    return this.project
      .read(file)
      .replace(/\/\* .*? \*\//g, (_, offset) => `/* ${this.keysAt(file, offset).join(' ')} */`)
  }
}
