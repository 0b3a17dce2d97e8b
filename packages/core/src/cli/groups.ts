// Gathers the visits of every run and worker by their call.
import {
  type CallSite,
  FILE_CHANGED,
  type MatcherCall,
  matcherCallAt,
  type Refusal,
  type SourceReader,
} from '../source/source.entry.js'
import { digestOf, type Visit } from './record/visits.js'

export interface Group {
  readonly call: MatcherCall | Refusal
  readonly place: CallSite | undefined
  readonly visits: readonly Visit[]
}

/** In the order of the files. A call whose visits all passed is left out. */
export function groupsOf(visits: readonly Visit[], reader: SourceReader): Group[] {
  const byCall = new Map<string, Visit[]>()
  for (const visit of visits) {
    const { site, matcher, digest } = visit
    // A visit whose call was not found has the stack trace's place, where another call may stand.
    const key = `${site?.path}:${site?.line}:${site?.column} ${matcher} ${digest ? 'found' : 'not found'}`
    if (!byCall.get(key)?.push(visit)) byCall.set(key, [visit])
  }
  return [...byCall]
    .sort(([first], [second]) => first.localeCompare(second, 'en', { numeric: true }))
    .filter(([, own]) => own.some(({ outcome }) => outcome !== 'passed'))
    .map(([, own]) => ({ call: callOf(own, reader), place: own[0]?.site, visits: own }))
}

/** The tests' process has decided which call ran. That holds as long as the file has the same text. */
function callOf(visits: readonly Visit[], reader: SourceReader): MatcherCall | Refusal {
  const { site, matcher, digest } = visits[0] as Visit
  if (!site || !digest) return { reason: 'its call was not found' }
  const file = reader.read(site.path)
  if ('reason' in file) return file
  const isSame = visits.every((visit) => visit.digest === digestOf(file))
  return (isSame && matcherCallAt(file, site, matcher)) || FILE_CHANGED
}
