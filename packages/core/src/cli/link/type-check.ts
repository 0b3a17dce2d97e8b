// Keeps a link from failing the project's type check, as `ada.id` would where `ada` may be undefined.
import { readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { dirname, normalize } from 'node:path'
import { applyEdits, type Edit } from '../../source/source.entry.js'
import type { Subject } from '../draft.js'
import { importEdit } from '../edit/import.js'
import { testScopeOf } from '../edit/read-imports.js'
import { isFunction } from './recipes.js'

// What is used of the API of TypeScript 5 and 6. The project's own copy is loaded, so patma does not depend on it.
interface Config {
  readonly options: object
  readonly fileNames: readonly string[]
  readonly projectReferences?: readonly object[]
}

interface Service {
  getSemanticDiagnostics(path: string): readonly { readonly start?: number }[]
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

/** Gives the offsets of the errors that a file would have with this text. */
type Checker = (path: string, text: string) => number[]

const checkers = new Map<Config, Checker>()
const configs = new Map<string, Config | undefined>()

/**
 * The first of the `codes` that would not compile. `pattern` is the edit that holds them.
 * TypeScript 7 has no API to ask, so there a member is linked only if the test already reads it.
 */
export function illTyped({ call, style, roots }: Subject, codes: readonly string[], pattern: Edit): string | undefined {
  const { file, ancestors } = call
  const ts = codes.length > 0 && mayBeChecked(file.path, file.text) ? load(file.path) : undefined
  if (!ts) return undefined
  if (!ts.createLanguageService) {
    const words = file.textOf(ancestors.findLast(isFunction) ?? file.program).split(/[^\w$.![\]]+/)
    return codes.find((code) => /[.[]/.test(code) && !words.includes(code))
  }
  const config = configFor(file.path, ts)
  const checker = checkers.get(config) ?? checkerFor(config, ts)
  checkers.set(config, checker)
  const runners = new Set(roots.map(({ visit }) => visit.runner))
  const imports = style.binding.isImported ? [] : [importEdit(file, style, runners, testScopeOf(call))]
  const start = imports.reduce((offset, edit) => offset + edit.text.length - (edit.end - edit.start), pattern.start)
  const errors = checker(file.path, applyEdits(file.text, [...imports, pattern])).map((offset) => offset - start)
  const error = errors.find((offset) => offset >= 0 && offset < pattern.text.length)
  if (error === undefined) return undefined
  // An error is inside the link, or at the key before it.
  const placeOf = (code: string): number => pattern.text.indexOf(code, error - code.length + 1) >>> 0
  return codes.toSorted((left, right) => placeOf(left) - placeOf(right))[0]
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

function load(path: string): TypeScript | undefined {
  try {
    return createRequire(path)('typescript')
  } catch {
    return undefined
  }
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

function checkerFor({ options, fileNames }: Config, ts: TypeScript): Checker {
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
    return service.getSemanticDiagnostics(path).flatMap(({ start }) => start ?? [])
  }
}
