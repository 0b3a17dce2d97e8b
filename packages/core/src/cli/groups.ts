import { type CallSite, type MatcherCall, type SourceReader, startOf } from '../source/source.entry.js'
import type { Visit } from './record/visits.js'

interface Group {
  readonly call: MatcherCall | { readonly reason: string }
  readonly place: CallSite | undefined
  readonly visits: Visit[]
}

/** The visits to each call, in the order of the files. A file where everything passed is not read. */
export function groupsOf(visits: readonly Visit[], reader: SourceReader): Group[] {
  const paths = new Set(visits.filter(({ outcome }) => outcome !== 'passed').map(({ site }) => site?.path))
  const groups = new Map<string, Group>()
  const bySite = new Map<string, Group>()
  for (const visit of visits.filter(({ site }) => paths.has(site?.path))) {
    const siteKey = JSON.stringify([visit.site, visit.matcher])
    if (!bySite.has(siteKey)) {
      // Runners differ in where they put the frame of one call.
      const group = locate(visit, reader)
      const key = JSON.stringify([group.place, visit.matcher])
      groups.set(key, groups.get(key) ?? group)
      bySite.set(siteKey, groups.get(key) as Group)
    }
    bySite.get(siteKey)?.visits.push(visit)
  }
  const orderOf = ({ place }: Group): string => `${place?.path}:${place?.line}:${place?.column}`
  return [...groups.values()].sort((left, right) =>
    orderOf(left).localeCompare(orderOf(right), 'en', { numeric: true }),
  )
}

function locate({ site, matcher }: Visit, reader: SourceReader): Group {
  const call = reader.findCall(site && `    at ${site.path}:${site.line}:${site.column}`, matcher)
  const place = 'reason' in call ? site : { path: call.file.path, ...call.file.positionAt(startOf(call.name)) }
  return { call, place, visits: [] }
}
