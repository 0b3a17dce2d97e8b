// Repairs of forms that combine patterns for one value.

import { readPath } from '../../engine/literals.js'
import { signatureOf } from '../../patterns/signatures.js'
import { categoryOf } from '../infer/categories.js'
import { type Sample, serializedSamples } from '../infer/samples.js'
import { argument, call, type Member, name, type Syntax } from '../syntax/syntax.js'
import { closestPair, type Mender, matchesSample, mendArgument, type Repairer } from './mender.js'

/** Whether the branch could be meant for the value: it is of the right type, and no tag of it rules the value out. */
function isCandidate({ syntax }: Member, value: unknown, repairer: Repairer): boolean {
  const tags = repairer
    .unwrap(syntax)
    .members.filter((field) => field.key !== undefined && typeof field.syntax.value === 'string')
  const isTagged = tags.length === 0 || tags.some((tag) => readPath(value, [tag.key ?? '']) === tag.syntax.value)
  return isTagged && repairer.canMend(syntax, value)
}

function mendUnion(syntax: Syntax, samples: readonly Sample[], repairer: Repairer): Syntax {
  const shares = new Map(syntax.members.map((member) => [member, [] as Sample[]]))
  let unplaced = samples
  for (const [member, share] of shares) {
    const failing = new Set(repairer.failing(member.syntax, unplaced))
    for (const sample of unplaced) if (!failing.has(sample)) share.push(sample)
    unplaced = [...failing]
  }
  for (const sample of unplaced) {
    const candidates = syntax.members.filter((member) => isCandidate(member, sample.value, repairer))
    const branch = closestPair(
      candidates.map((member) => ({ member, syntax: member.syntax, sample })),
      repairer,
    )
    if (branch) shares.get(branch.member)?.push(sample)
  }
  return {
    ...syntax,
    members: [...shares].map(([member, share]) => ({ ...member, syntax: repairer.of(member.syntax, share) })),
  }
}

/** Mends the parts that can be mended, and drops the other parts that fail. */
function mendConjunction(syntax: Syntax, samples: readonly Sample[], repairer: Repairer): Syntax | undefined {
  const kept = syntax.members.filter((member) =>
    repairer.failing(member.syntax, samples).every(({ value }) => repairer.canMend(member.syntax, value)),
  )
  const members = kept.map((member) => ({ ...member, syntax: repairer.of(member.syntax, samples) }))
  // What is left must still say what category of value this is.
  const isVague = members.every((member) => signatureOf(member.syntax.name)?.isVague)
  const all = isVague ? [{ syntax: repairer.inference.of(samples) }, ...members] : members
  return all.length === 1 ? all[0]?.syntax : { ...syntax, members: all }
}

const ANY_JSON = call('P.json', name('P.any'))

export const LOGIC_MENDERS: Readonly<Record<string, Mender>> = {
  'P.or': {
    canMend: (syntax, value, repairer) => syntax.members.some((member) => isCandidate(member, value, repairer)),
    mend: mendUnion,
  },

  'P.and': {
    canMend: (syntax, value, repairer) =>
      syntax.members.some(
        (member) => repairer.canMend(member.syntax, value) || matchesSample(member.syntax, { value }, repairer),
      ),
    mend: mendConjunction,
  },

  'P.serialized': {
    canMend: (syntax, value, repairer) =>
      categoryOf(value) === 'serialized' || repairer.canMend(argument(syntax, 0) as Syntax, value),
    mend: (syntax, values, repairer) => mendArgument(syntax, 0, serializedSamples(values), repairer),
  },

  'P.json': {
    canMend: (_, value, repairer) => matchesSample(ANY_JSON, { value }, repairer),
    mend: (syntax, texts, repairer) =>
      mendArgument(
        syntax,
        0,
        texts.map((text) => ({ ...text, value: JSON.parse(text.value as string) })),
        repairer,
      ),
  },
}
