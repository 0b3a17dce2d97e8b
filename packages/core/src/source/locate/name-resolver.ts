// Follows names, members and imports to what they stand for. Wherever that is not certain, there is no answer.
import type { Node } from '@babel/types'
import type { SourceFile, SourceReader } from '../source.entry.js'
import { Bindings, type Origin } from './bindings.js'
import { ABSENT, fieldOf, itemAt, itemsOf, type Resolver } from './containers.js'
import { exportsOf, importedPath, MODULE_EXPORTS } from './modules.js'
import { dottedName, keyOf, plainStringOf, type SourceNode, uncast } from './syntax.js'

/** What a name resolves to: an expression, a file's exports, or a global or package name (`Map`, `patma.P.each`). */
type Resolved = SourceNode | { readonly exportsOf: SourceFile } | { readonly name: string }

const PATMA = /^(patma|@patma\/\w+)(\/\w+)?$/

/** The file name under which an inline shape's text is parsed. There `P` is patma's, without an import. */
export const SHAPE_TEXT = 'shape.js'

const bindings = new WeakMap<SourceFile, Bindings>()

export class NameResolver implements Resolver {
  private readonly known = new Map<Node, Resolved | undefined>()

  constructor(private readonly reader: SourceReader) {}

  expressionOf(written: SourceNode): SourceNode | undefined {
    const resolved = this.of(written)
    return resolved && 'node' in resolved ? resolved : undefined
  }

  nameOf(written: SourceNode): string | undefined {
    const resolved = this.of(written)
    return resolved && 'name' in resolved ? resolved.name : undefined
  }

  private of(written: SourceNode): Resolved | undefined {
    const { known } = this
    // It is marked as unknown first, so that names which refer to each other do not recurse for ever.
    if (!known.has(written.node)) known.set(written.node, undefined).set(written.node, this.find(written))
    return known.get(written.node)
  }

  private find({ file, node: cast }: SourceNode): Resolved | undefined {
    const node = uncast(cast)
    const inner = (part: Node | null | undefined): Resolved | undefined =>
      part ? this.of({ file, node: part }) : undefined
    switch (node.type) {
      case 'Identifier': {
        if (!bindings.has(file)) bindings.set(file, new Bindings(file))
        const binding = bindings.get(file)?.of(node)
        if (binding) return this.from(file, binding.origin)
        return { name: node.name === 'P' && file.path === SHAPE_TEXT ? 'patma.P' : node.name }
      }
      case 'MemberExpression':
        return this.member(inner(node.object), keyOf(node.property, node.computed))
      case 'ImportDeclaration':
      case 'ExportNamedDeclaration':
      case 'ExportAllDeclaration':
        return this.imported(file, node.source)
      case 'AwaitExpression': {
        const { argument } = node
        const isImport = argument.type === 'CallExpression' && argument.callee.type === 'Import'
        return isImport ? this.imported(file, argument.arguments[0]) : undefined
      }
      case 'CallExpression': {
        const callee = dottedName(node.callee)
        if (callee === 'require') {
          const module = this.imported(file, node.arguments[0])
          return (module && 'exportsOf' in module && this.moduleExportsOf(module.exportsOf)) || module
        }
        if (callee === 'Object.freeze') return inner(node.arguments[0])
      }
    }
    return { file, node }
  }

  private from(file: SourceFile, origin: Origin | undefined): Resolved | undefined {
    return origin?.keys.reduce((owner, key) => this.member(owner, key), this.of({ file, node: origin.node }))
  }

  private member(owner: Resolved | undefined, key: string | undefined, seen?: Set<SourceFile>): Resolved | undefined {
    if (!owner || key === undefined) return undefined
    if ('name' in owner) return { name: `${owner.name}.${key}` }
    if ('exportsOf' in owner) return this.exported(owner.exportsOf, key, seen)
    const part =
      /^\d+$/.test(key) && owner.node.type === 'ArrayExpression'
        ? itemAt(itemsOf(this, owner), Number(key))
        : fieldOf(this, owner, key)
    return part && part !== ABSENT ? this.of(part) : undefined
  }

  private imported(file: SourceFile, source: Node | null | undefined): Resolved | undefined {
    const specifier = plainStringOf(source)
    if (specifier === undefined) return undefined
    if (PATMA.test(specifier)) return { name: 'patma' }
    const path = importedPath(file.path, specifier)
    const module = path ? this.reader.read(path) : undefined
    return module && !('reason' in module) ? { exportsOf: module } : undefined
  }

  private moduleExportsOf(file: SourceFile): Resolved | undefined {
    const { named } = exportsOf(file)
    return named.size === 1 ? this.from(file, named.get(MODULE_EXPORTS)) : undefined
  }

  /** `seen` ends a cycle of `export *`. */
  private exported(file: SourceFile, key: string, seen = new Set<SourceFile>()): Resolved | undefined {
    if (seen.has(file)) return undefined
    seen.add(file)
    const { named, stars } = exportsOf(file)
    if (named.has(MODULE_EXPORTS))
      return key === 'default' ? this.moduleExportsOf(file) : this.member(this.moduleExportsOf(file), key)
    if (named.has(key)) return this.from(file, named.get(key))
    const found = stars.flatMap((node) => this.member(this.of({ file, node }), key, seen) ?? [])
    // `export * from 'patma'` answers for any name, so a user's file that really exports this one is preferred.
    return found.find((resolved) => !('name' in resolved)) ?? found[0]
  }
}
