// What libraries keep inside their objects is no reason to refuse a test, and hides no leak in the data.
import { Readable } from 'node:stream'
import { EntitySchema, MikroORM, ObjectId } from '@mikro-orm/mongodb'
import {
  BasicTracerProvider,
  BatchSpanProcessor,
  InMemorySpanExporter,
  SimpleSpanProcessor,
} from '@opentelemetry/sdk-trace-base'
import mongoose from 'mongoose'
import { describe, expect, test } from 'vitest'
import { P } from '../src/index.js'
import { messages, paths, refusal, report, verdicts } from './helpers.js'
import { realms } from './real-values.js'

const NO_LEAK = P.not(P.anywhere(/hunter2/))
const ID = '64b7f0c2a1b2c3d4e5f60718'

describe('MikroORM', () => {
  class Author {}
  class Book {}
  const [_id, text] = [
    { type: 'ObjectId', primary: true },
    { type: 'string', nullable: true },
  ]
  const entities = [
    new EntitySchema({
      class: Author,
      properties: {
        _id,
        name: text,
        hash: { ...text, hidden: true },
        property: text,
        books: { kind: '1:m', entity: () => Book, mappedBy: 'author' },
      },
    }),
    new EntitySchema({
      class: Book,
      properties: {
        _id,
        title: text,
        author: { kind: 'm:1', entity: () => Author },
        editor: { kind: 'm:1', entity: () => Author, ref: true },
      },
    }),
  ]
  // It connects only for a query, and these tests make none.
  const orm = new MikroORM({ entities, dbName: 'test', clientUrl: 'mongodb://ada:hunter2@127.0.0.1:1' })

  function load({ title = 'Emma', ...columns } = {}) {
    const em = orm.em.fork()
    em.map(Author, { _id: new ObjectId('1'.repeat(24)), name: 'another row, with hunter2' })
    const author = em.map(Author, { _id: new ObjectId(ID), name: 'Ada', ...columns })
    author.books.hydrate([em.map(Book, { _id: new ObjectId(ID), title, author: author._id, editor: author._id })])
    return author
  }

  test('a leak check is about the row, and not about its manager', () => {
    const unloaded = orm.em.fork().map(Author, { _id: new ObjectId(ID), name: 'Ada' })
    for (const pattern of [NO_LEAK, P.not(P.anywhere({ clientUrl: P.any })), P.not(P.anywhere({ mappedBy: P.any }))])
      verdicts(pattern, { accepts: [load(), load().books, load().books[0].editor, unloaded] })
    const leaks = ['name', 'hash', 'property', 'title'].map((column) => load({ [column]: 'hunter2' }))
    expect(leaks.flatMap((row) => paths(row, NO_LEAK))).toEqual(['$.name', '$.hash', '$.property', '$.books[0].title'])
  })

  test('two loads of a row are equal', () => {
    const others = [load({ name: 'Bob' }), load({ hash: 'x' }), load({ title: 'Persuasion' })]
    for (const pattern of [P.equal(load()), load()]) verdicts(pattern, { accepts: [load()], rejects: others })
  })
})

test('a leak check on a Mongoose document with a Map and a list is about its data', () => {
  const schema = new mongoose.Schema({
    settings: { type: Map, of: String },
    tags: [String],
    note: { type: String, description: 'The schema may say hunter2.' },
  })
  const Account = mongoose.model('Account', schema)
  const account = (theme, tag) => new Account({ _id: ID, settings: { theme }, tags: [tag] })
  verdicts(NO_LEAK, { accepts: [account('dark', 'new')] })
  expect(paths(account('hunter2', 'new'), NO_LEAK)).toEqual(['$.settings.get("theme")'])
  expect(paths(account('dark', 'hunter2'), NO_LEAK)).toEqual(['$.tags[0]'])
  verdicts(P.equal(account('dark', 'a').settings), {
    accepts: [account('dark', 'b').settings],
    rejects: [account('light', 'a').settings],
  })
})

test.each([SimpleSpanProcessor, BatchSpanProcessor])("a leak check reads OpenTelemetry's spans (%#)", (Processor) => {
  const span = (user) => {
    const provider = new BasicTracerProvider({ spanProcessors: [new Processor(new InMemorySpanExporter())] })
    const made = provider.getTracer('test').startSpan('sign in', { attributes: { user } })
    made.end()
    return made
  }
  verdicts(NO_LEAK, { accepts: [span('ada')] })
  expect(paths(span('hunter2'), NO_LEAK)).toEqual(['$.attributes.user'])
})

describe('an instance that shows none of its state', () => {
  class Sealed {
    #text
    constructor(text) {
      this.#text = text
    }
    open() {
      return this.#text
    }
  }
  class Logger {
    log() {}
  }
  class Holder {
    #held
    constructor(held, id = 1) {
      this.id = id
      this.#held = held
    }
    get held() {
      return this.#held
    }
  }
  const HIDDEN = /keeps its state out of sight/

  test('is a doubt where public fields lead to it', () => {
    const logger = new Logger()
    for (const value of [{ logger }, { _logger: logger, logger }, [new Holder(logger), [[logger]]]])
      expect(refusal(value, NO_LEAK)).toMatch(HIDDEN)
    const twice = (shared) => ({ _logger: shared, logger: shared })
    expect(refusal(twice(new Logger()), P.not(P.equal(twice(new Logger()))))).toMatch(HIDDEN)
  })

  test('is none behind a getter, or below a name that starts with _ or $', () => {
    for (const make of [() => new Holder([new Sealed('a')]), () => ({ _a: { $b: [new Logger()] } })]) {
      verdicts(NO_LEAK, { accepts: [make()] })
      verdicts(P.equal(make()), { accepts: [make()] })
    }
    expect(messages(new Holder(new Logger(), 2), new Holder(new Logger()))).toEqual(['$.id: expected 1, received 2'])
    verdicts(new Holder(new Logger(), P.integer), { accepts: [new Holder(new Logger())] })
  })

  test('is not taken as equal where it is known to hold data', () => {
    const makers = [
      (text) => ({ _id: new Sealed(text) }),
      (text) => new Holder(new Blob([text])),
      (text) => new Holder(new realms.jsdom.Blob([text])),
      (text) => new Holder(new Response(text)),
    ]
    for (const make of makers) verdicts(P.equal(make('a')), { rejects: [make('b')] })
  })
})

test('a stream or promise among the internals is a doubt once a getter hands it out', () => {
  class Reply {
    constructor(body) {
      this._state = { body }
    }
  }
  class OpenReply extends Reply {
    get body() {
      return this._state.body
    }
  }
  for (const body of [Readable.from(['hunter2']), Promise.resolve('hunter2')]) {
    verdicts(NO_LEAK, { accepts: [new Reply(body)] })
    expect(refusal(new OpenReply(body), NO_LEAK)).toMatch(/^Cannot match \$\.body: this is a (stream|promise)/)
    expect(refusal({ _embedded: body }, NO_LEAK)).toMatch(/^Cannot match \$\._embedded: this is a (stream|promise)/)
  }
})

test("only the text of a form's control is mistaken for its node", () => {
  const { document } = realms.jsdom
  const [item, input] = [document.createElement('li'), Object.assign(document.createElement('input'), { value: 'a' })]
  verdicts(P.not(0), { accepts: [item] })
  expect(report(item, null)).not.toContain('value')
  expect(refusal(input, P.not('a'))).toMatch('Write { value: … }.')
})
