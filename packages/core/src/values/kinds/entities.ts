// The entities of MikroORM, and the references and collections that link them. Each leads to the entity manager, and
// from there to the database's password and to every other row.
import type { Key } from '../inspect/keys.js'
import { hasMethods } from '../inspect/predicates.js'
import { instanceKind } from './instances.js'
import type { Kind } from './kind.js'

const isLink = (value: object): boolean =>
  hasMethods(value, 'load', 'isInitialized', 'toJSON') && ('loadItems' in value || 'getEntity' in value)

/** A link's `property` describes the relation. On an entity, that can be the name of a column. */
function isShared(value: object, key: Key): boolean {
  const name = String(key)
  return (
    /^__(helper|meta|config|platform|factory)$/.test(name) ||
    (/^(_?property|mappedByProp)$/.test(name) && isLink(value))
  )
}

export const entity: Kind = {
  ...instanceKind((value) => (key) => isShared(value, key)),
  is: (value) => ('__helper' in value && '__meta' in value && hasMethods(value, 'toJSON')) || isLink(value),
  isShared,
}
