// Values from real libraries. Each is made from a text, so two can be built alike or differently.
import { Temporal } from '@js-temporal/polyfill'
import Decimal from 'decimal.js'
import { Window } from 'happy-dom'
import Immutable from 'immutable'
import { JSDOM } from 'jsdom'
import { DateTime, Duration } from 'luxon'
import { makeAutoObservable, observable } from 'mobx'
import mongoose from 'mongoose'
import { DataTypes, Sequelize } from 'sequelize'

export const Book = mongoose.model(
  'Book',
  new mongoose.Schema({ title: String, note: String, tags: [String], meta: { pages: Number } }, { strict: false }),
)
export const User = mongoose.model(
  'User',
  new mongoose.Schema({ password: String }, { toJSON: { transform: (_, { password, ...shown }) => shown } }),
)
export const Row = new Sequelize({ dialect: 'postgres' }).define('Row', { title: DataTypes.STRING })
export const book = (title, more) => new Book({ _id: '64b7f0c2a1b2c3d4e5f60718', title, meta: { pages: 1 }, ...more })

export const realms = { Node: globalThis, jsdom: new JSDOM().window, 'happy-dom': new Window() }

export function formData(realm, ...entries) {
  const form = new realm.FormData()
  for (const [name, value] of entries) form.append(name, value)
  return form
}

class Store {
  constructor(title) {
    this.title = title
    makeAutoObservable(this)
  }
  get heading() {
    return this.title.toUpperCase()
  }
}

const Titled = Immutable.Record({ title: '', meta: null })

const ofTheWeb = Object.entries(realms).flatMap(([name, realm]) =>
  Object.entries({
    Headers: (text) =>
      new realm.Headers({ Accept: 'application/json, text/plain', Vary: 'x'.repeat(80), 'X-Id': text }),
    URLSearchParams: (text) => new realm.URLSearchParams({ pad: 'x'.repeat(80), q: text }),
    FormData: (text) => formData(realm, ['a', '1'], ['a', text]),
    URL: (text) => new realm.URL(`https://example.com/${'x'.repeat(80)}/${text}`),
    Blob: (text) => new realm.Blob([text]),
    File: (text) => new realm.File(['a'], text, { lastModified: 1 }),
    Event: (text) => new realm.Event(text),
    CustomEvent: (text) => new realm.CustomEvent('saved', { detail: { text } }),
    DOMException: (text) => new realm.DOMException(text, 'AbortError'),
    ...(realm.Response && { Response: (text) => new realm.Response('a', { headers: { etag: text } }) }),
  }).map(([type, make]) => [`${name}'s ${type}`, make]),
)

export const MAKERS = Object.entries({
  'a Mongoose document': book,
  "a Mongoose document's nested path": (text) => book('a', { meta: { pages: text.length } }).meta,
  "a Mongoose document's array": (text) => book('a', { tags: [text] }).tags,
  'an ObjectId': (text) => new mongoose.Types.ObjectId(text.length.toString(16).repeat(24)),
  'an unsaved Sequelize row': (title) => Row.build({ title }),
  'a Luxon time': (text) => DateTime.fromMillis(text.length, { zone: 'utc' }),
  'a Luxon time in a locale': (text) => DateTime.fromMillis(0, { locale: text.length > 4 ? 'fr' : 'de' }),
  'a Luxon duration': (text) => Duration.fromObject({ hours: text.length }),
  'a decimal': (text) => new Decimal(text.length),
  'an Immutable Map': (title) => Immutable.Map({ title }),
  'an Immutable Map of objects': (title) => Immutable.OrderedMap({ book: { title } }),
  'an Immutable List of objects': (title) => Immutable.List([{ title }]),
  'an Immutable Set': (title) => Immutable.Set([title]),
  'an Immutable Record': (title) => Titled({ title, meta: { pages: 1 } }),
  'a MobX map': (title) => observable.map({ title }),
  'a MobX set': (title) => observable.set([title]),
  'a MobX object': (title) => observable({ title, tags: [title] }),
  'a MobX store': (title) => new Store(title),
  'a Temporal date': (text) => new Temporal.PlainDate(2024, 1, text.length),
  'a Temporal duration': (text) => Temporal.Duration.from({ hours: text.length }),
  'a Temporal instant': (text) => Temporal.Instant.fromEpochMilliseconds(text.length),
  'a page of results': (text) => Object.assign([], { total: text.length }),
}).concat(ofTheWeb)
