// Code that needs Node, or a parser, is built into files of its own, which a passing test never loads.

/** Set by the build: this bundle's own file, and the way from it to the bundles of the `*.entry.ts` files. */
declare const OWN_FILE: string
declare const NODE_ENTRIES: string

/** The exports of `<name>.entry.ts`, or nothing where there is no Node, as in a browser. */
export function loadEntry<Exports>(name: string): Exports | undefined {
  const modules = globalThis.process?.getBuiltinModule?.('node:module')
  return modules?.createRequire(OWN_FILE)(`${NODE_ENTRIES}/${name}.cjs`)
}
