// Checks that the manual covers what is public, quotes real messages, and has no broken link. No sample is run here.
import { existsSync } from 'node:fs'
import { join } from 'node:path'
import * as core from '@patma/core'
import { describe, expect, test } from 'vitest'
import { root } from '../support/project.js'
import { samplesInJsdoc, samplesOnPage } from '../support/samples.js'
import { pages, read, sources } from './files.js'

const withoutCodeBlocks = (text) => text.replace(/^```[\s\S]*?^```$/gm, '')
const allOf = (pattern, text) => [...new Set([...text.matchAll(pattern)].map(([, found]) => found))]
const headingsOf = (page) => allOf(/^#+ (.*)/gm, withoutCodeBlocks(read(page)))
const namesInHeadingsOf = (page) => allOf(/`(.+?)`/g, headingsOf(page).join('\n'))
const sourceText = sources.map(read).join('\n')

describe('every public name', () => {
  const helpers = Object.keys(core.P).map((name) => `P.${name}`)
  const functions = Object.keys(core).filter((name) => name !== 'P')
  // The adapters' types declare each matcher as a method.
  const matchers = allOf(/^ +(to[A-Z]\w+(?:Pattern|ShapeSnapshot))[<(]/gm, sourceText)
  const hasName = (name) => (text) => new RegExp(`\\b${name.replace('.', '\\.')}\\b`).test(text)

  describe.each([
    ['docs/reference/patterns.md', helpers, 'P.each'],
    ['docs/reference/functions.md', functions, 'check'],
    ['docs/reference/matchers.md', [...matchers, 'expect.toMatchPattern'], 'toMatchInlineShapeSnapshot'],
  ])('in %s', (page, names, oneOfThem) => {
    const sections = read(page).split(/^#+ /m)
    const sectionOf = (name) => sections.find((text) => text.startsWith(`\`${name}\`\n`)) ?? ''

    test('has a heading, and no heading is for a name that is gone', () => {
      expect(names).toContain(oneOfThem)
      expect(namesInHeadingsOf(page).toSorted()).toEqual(names.toSorted())
    })

    test('has its signature first, and an example', () => {
      const isComplete = (name) => {
        const [, signature = ''] = /\n\n`(.+?)`/.exec(sectionOf(name)) ?? []
        const examples = samplesOnPage(page, sectionOf(name)).map(({ code }) => code)
        return hasName(name)(signature) && examples.some(hasName(name))
      }
      expect(names.filter((name) => !isComplete(name))).toEqual([])
    })
  })

  test('has an example in its JSDoc', () => {
    const examples = sources.flatMap((file) => samplesInJsdoc(file, read(file))).map(({ code }) => code)
    expect([...helpers, ...functions].filter((name) => !examples.some(hasName(name)))).toEqual([])
  })

  test('of a type has a heading', () => {
    const exported = read('packages/core/src/index.ts').matchAll(/export type \{(.+?)\}|\btype (\w+)/gs)
    const types = [...exported].flatMap(([, list, name]) => (list ?? name).match(/\w+/g))
    expect(namesInHeadingsOf('docs/reference/types.md').toSorted()).toEqual(types.toSorted())
  })

  test('of an environment variable has a heading', () => {
    const variables = allOf(/(?:env\??\.|')(PATMA_[A-Z_]+)/g, sourceText)
    expect(variables).toContain('PATMA_REPORT')
    expect(namesInHeadingsOf('docs/reference/environment.md')).toEqual(expect.arrayContaining(variables))
  })

  test('of an option of the command has a row', () => {
    const options = allOf(/^ {2}(?:-\w, )?(--[\w-]+)/gm, read('packages/core/src/cli/options.ts'))
    expect(options).toContain('--fix')
    expect(allOf(/^\| `(--[\w-]+)/gm, read('docs/reference/command.md'))).toEqual(options)
  })
})

test('the messages that head the troubleshooting page are in the source', () => {
  // The first part also has the messages of runners, compilers and package managers.
  const [, , ...parts] = read('docs/troubleshooting/messages.md').split(/^## /m)
  const messages = allOf(/`(.+?)`/g, allOf(/^### (.*)/gm, parts.join('')).join('\n'))
  const pieces = messages.flatMap((message) => message.split('…')).map((piece) => piece.trim())

  expect(messages.length).toBeGreaterThan(30)
  expect(pieces.filter((piece) => !sourceText.includes(piece))).toEqual([])
})

describe('links', () => {
  const anchorOf = (heading) =>
    heading
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .replaceAll(' ', '-')

  function linksOn(page) {
    return allOf(/\]\((?!https:)([^)]*)\)/g, withoutCodeBlocks(read(page)).replace(/`.*?`/g, '')).map((link) => {
      const [file, anchor] = link.split('#')
      return { page, link, target: file ? join(page, '..', file) : page, anchor }
    })
  }

  test('lead somewhere', () => {
    const leadsSomewhere = ({ target, anchor }) =>
      existsSync(join(root, target)) && (anchor === undefined || headingsOf(target).map(anchorOf).includes(anchor))
    const broken = pages.flatMap(linksOn).filter((link) => !leadsSomewhere(link))
    expect(broken.map(({ page, link }) => `${page}: ${link}`)).toEqual([])
  })

  test('in the source and the READMEs of the packages name pages that exist', () => {
    const text = [sourceText, ...pages.filter((page) => page.startsWith('packages/')).map(read)].join('\n')
    expect(allOf(/\b(docs\/[\w/-]+\.md)/g, text).filter((page) => !pages.includes(page))).toEqual([])
  })

  test('in the contents lead to every page', () => {
    const listed = ['docs/README.md', ...linksOn('docs/README.md').map(({ target }) => target)]
    expect(pages.filter((page) => page.startsWith('docs/') && !listed.includes(page))).toEqual([])
  })
})
