// Equality is stricter about an instance that hides its state when public fields lead to it.
import { getterKeys, hasPrivateState, isGetter } from '../values/inspect/getters.js'
import { isPublicName } from '../values/inspect/keys.js'
import { hasMethods, isPlainObject } from '../values/inspect/predicates.js'

/** What has led to a value: public fields alone, a name that starts with `_` or `$`, or a getter. */
export type Route = 'public' | 'internal' | 'getter'

export function routeThrough(route: Route, holder: object, step: unknown): Route {
  if (route === 'getter' || typeof step !== 'string') return route
  if (!isPlainObject(holder) && isGetter(holder, step)) return 'getter'
  return isPublicName(step) ? route : 'internal'
}

/**
 * Whether an instance with no keys is judged by what it shows. A name such as `_id` can hold data, so below such a name
 * an instance that has private state must show some of it.
 */
export function goesBySight(instance: object, route: Route): boolean {
  if (route !== 'internal') return route === 'getter'
  return !hasPrivateState(instance) || getterKeys(instance).length > 0 || hasMethods(instance, 'toJSON')
}
