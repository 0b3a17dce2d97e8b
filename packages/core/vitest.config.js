import { defineConfig } from 'vitest/config'

/**
 * Vitest turns each use of an import into a call of a getter, which slows the property tests. This reads each import
 * once, which means the same since the core has no import cycles and assigns to no export. It moves no line.
 */
const importsAsConstants = {
  name: 'imports-as-constants',
  enforce: 'post',
  transform(code, file) {
    if (!file.endsWith('.ts')) return undefined
    const asConstants = (_, names, from, offset) =>
      `import * as module${offset} from ${from}; const ${names.replaceAll(' as ', ': ')} = module${offset};`
    return { code: code.replace(/^import (\{[^}]*\}) from ("\.[^"]*");/gm, asConstants), map: null }
  },
}

export default defineConfig({
  plugins: [importsAsConstants],
  test: { setupFiles: ['test/setup.ts'], testTimeout: 120_000, isolate: false, maxWorkers: '100%' },
})
