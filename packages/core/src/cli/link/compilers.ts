// Asks the project's own TypeScript about an edited file, so patma does not depend on any version of it.
import { readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { dirname, normalize } from 'node:path'
import type { SourceFile } from '../../source/source.entry.js'
import { safely } from '../../values/text/safely.js'

export interface TypeComplaint {
  readonly pos: number
  readonly end: number
  readonly code: number
}

type Checker = (path: string, text: string) => readonly TypeComplaint[]

// What is used of the API of TypeScript 7.1 and later.
interface Snapshot {
  update(changes: object): Snapshot
  dispose(): void
  getDefaultProjectForFile(path: string): { program: { getSemanticDiagnostics(path: string): TypeComplaint[] } }
}

interface NativeTypeScript {
  readonly API: new () => { createSnapshot(): Snapshot }
}

// What is used of the API of TypeScript 5 and 6.
interface Config {
  readonly options: object
  readonly fileNames: readonly string[]
  readonly projectReferences?: readonly object[]
}

interface Service {
  getSemanticDiagnostics(
    path: string,
  ): readonly { readonly start?: number; readonly length?: number; readonly code: number }[]
}

interface TypeScript {
  readonly sys: { fileExists(path: string): boolean; readFile(path: string): string | undefined }
  readonly ScriptSnapshot: { fromString(text: string): object }
  findConfigFile(folder: string, exists: (path: string) => boolean): string | undefined
  getParsedCommandLineOfConfigFile(path: string, options: object, host: object): Config | undefined
  resolveProjectReferencePath(reference: object): string
  getDefaultLibFilePath(options: object): string
  createLanguageService(host: object): Service
}

const checkers = new Map<Config | NativeTypeScript, Checker>()
const configs = new Map<string, Config | undefined>()

export function isTypeChecked({ path, text }: SourceFile): boolean {
  return mayBeChecked(path, text) && safely(() => createRequire(path).resolve('typescript')) !== undefined
}

/** The errors that a file would have with this text. Nothing, if the compiler fails or, like 7.0, has no API. */
export function complaintsAbout(path: string, text: string): readonly TypeComplaint[] | undefined {
  return safely(() => {
    const require = createRequire(path)
    const ts: TypeScript = require('typescript')
    const key: Config | NativeTypeScript = ts.sys ? configFor(path, ts) : require('typescript/sync')
    const checker = checkers.get(key) ?? ('API' in key ? nativeChecker(key) : serviceChecker(key, ts))
    checkers.set(key, checker)
    return checker(path, text)
  })
}

function nativeChecker({ API }: NativeTypeScript): Checker {
  let snapshot = new API().createSnapshot()
  return (path, text) => {
    const old = snapshot
    const fileSystem = { kind: 'layer', files: { [path]: text } }
    snapshot = old.update({ openFiles: [path], fileSystem, ensurePrograms: true })
    old.dispose()
    return snapshot.getDefaultProjectForFile(path).program.getSemanticDiagnostics(path)
  }
}

/** Loading TypeScript takes half a second, which a project in plain JavaScript is spared. */
function mayBeChecked(path: string, text: string): boolean {
  if (/\.[cm]?tsx?$/.test(path) || text.includes('@ts-check')) return true
  for (let folder = dirname(path); folder !== dirname(folder); folder = dirname(folder)) {
    try {
      return readFileSync(`${folder}/tsconfig.json`, 'utf8').includes('checkJs')
    } catch {
      // It may be in the next folder up.
    }
  }
  return false
}

const STRICT = { options: { strict: true, allowJs: true, skipLibCheck: true, target: 99, module: 200 }, fileNames: [] }

/** The nearest tsconfig.json, or the one among its references that has the file. */
function configFor(path: string, ts: TypeScript): Config {
  const read = (config: string): Config | undefined => {
    const host = { ...ts.sys, onUnRecoverableConfigFileDiagnostic() {} }
    if (!configs.has(config)) configs.set(config, ts.getParsedCommandLineOfConfigFile(config, {}, host))
    return configs.get(config)
  }
  const found = ts.findConfigFile(dirname(path), ts.sys.fileExists)
  const nearest = (found && read(found)) || undefined
  const referenced = nearest?.projectReferences?.map((each) => read(ts.resolveProjectReferencePath(each))) ?? []
  const hasFile = (config: Config | undefined): boolean => !!config?.fileNames.some((name) => normalize(name) === path)
  return [nearest, ...referenced].find(hasFile) ?? nearest ?? STRICT
}

function serviceChecker({ options, fileNames }: Config, ts: TypeScript): Checker {
  let edited = { path: '', text: '', version: 0 }
  const isEdited = (name: string): boolean => normalize(name) === edited.path
  const service = ts.createLanguageService({
    ...ts.sys,
    useCaseSensitiveFileNames: undefined,
    getCompilationSettings: () => options,
    getDefaultLibFileName: ts.getDefaultLibFilePath,
    getScriptFileNames: () => [...fileNames, edited.path],
    getScriptVersion: (name: string) => String(isEdited(name) ? edited.version : 0),
    getScriptSnapshot(name: string) {
      const text = isEdited(name) ? edited.text : ts.sys.readFile(name)
      return text === undefined ? undefined : ts.ScriptSnapshot.fromString(text)
    },
  })
  return (path, text) => {
    edited = { path, text, version: edited.version + 1 }
    return service
      .getSemanticDiagnostics(path)
      .map(({ start = -1, length = 0, code }) => ({ pos: start, end: start + length, code }))
  }
}
