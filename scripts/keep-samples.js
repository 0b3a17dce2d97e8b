// Adds the code samples of a released manual to test/fixtures/released-samples: `node scripts/keep-samples.js <commit>`.
// A sample that an earlier release has is not stored again.
import { execFileSync } from 'node:child_process'
import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import {
  fileNameOf,
  isForContributors,
  RELEASED,
  releasedSamples,
  samplesInJsdoc,
  samplesOnPage,
} from '../test/support/samples.js'
import { root } from './pnpm.js'

const [release, ...others] = process.argv.slice(2)
if (!release || others.length > 0) {
  console.error('Give the commit or tag of one release: node scripts/keep-samples.js <commit>')
  process.exit(2)
}

const git = (...args) => execFileSync('git', args, { cwd: root, encoding: 'utf8' })
const read = (file) => git('show', `${release}:${file}`)

/** The guide builds up one test file. Each of its configurations is kept with that file as it is at the end. */
function joinGuide(samples) {
  const configs = samples.filter(({ code }) => fileNameOf(code)?.includes('.config.'))
  const steps = samples.filter((sample) => !configs.includes(sample))
  // The one step that is not a whole test shows what `patma write` makes of the empty call.
  const written = steps.find(({ code }) => code.startsWith('expect('))
  const file = steps
    .filter((step) => step !== written)
    .map(({ code }) => code.replace(/^ *expect\(\w+\)\.toMatchPattern\(\)\n/m, () => written.code))
    .join('\n')
  return configs.map((config) => ({ ...config, code: config.code + file }))
}

function samplesIn(file) {
  if (/^docs\/(start\/)?guide\.md$/.test(file)) return joinGuide(samplesOnPage(file, read(file)))
  if (file.endsWith('.md')) return samplesOnPage(file, read(file))
  return /^packages\/\w+\/src\/.*(?<!\.test)\.ts$/.test(file) ? samplesInJsdoc(file, read(file)) : []
}

/** A report starts with a path, such as `$.id`. Any other message in the docs is a PatternError's. */
function verdictOf({ failure }) {
  if (failure === undefined) return 'passes'
  return failure.startsWith('$') ? 'mismatch' : 'PatternError'
}

const kept = new Set(releasedSamples().map(({ code }) => code))
const entries = []
for (const sample of git('ls-tree', '-r', '--name-only', release).split('\n').flatMap(samplesIn)) {
  if (kept.has(sample.code) || isForContributors(sample)) continue
  kept.add(sample.code)
  entries.push(`=== ${sample.title} (${sample.language}): ${verdictOf(sample)}\n${sample.code}`)
}

const head = `The samples that were new in the manual of ${release}. Never edit this file: if one fails, mend patma.\n\n`
writeFileSync(join(RELEASED, `${release}.txt`), head + entries.join(''), { flag: 'wx' })
console.log(`Kept ${entries.length} new samples.`)
