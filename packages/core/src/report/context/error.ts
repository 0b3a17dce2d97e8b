// An error with what a runner would print had it been thrown: its message, where it came from, and its causes.

import { httpResponseOf } from '../../values/http/clients.js'
import { classNameOf, isError } from '../../values/inspect/classes.js'
import { holdingsOf } from '../../values/inspect/contents.js'
import { jsonIn } from '../../values/inspect/decode.js'
import { innerErrorKeys } from '../../values/inspect/error-names.js'
import { storedField } from '../../values/inspect/keys.js'
import { isArray, isPlainObject, isPrimitive } from '../../values/inspect/predicates.js'
import { describeKey, describePart } from '../../values/print/describe.js'
import { masked } from '../../values/print/masking.js'
import { below, type Place } from '../../values/print/paths.js'
import { type Source, wholeInline } from '../../values/print/source.js'
import { clipMiddle, oneLine } from '../../values/print/text.js'
import { receivedAt, type Sections } from './section.js'

const [MAX_ERRORS, MAX_FRAMES, MAX_FIELDS] = [5, 3, 12]
/** A larger field of an error is machinery, such as a client's configuration. */
const MAX_FIELD = 300
const CHARACTERS = 1000
const FRAME = /^ {4}at (?:async )?(?:(.+?) \()?(.+):(\d+:\d+)\)?$/

/** Prints the errors at a place, and then their causes. Returns all that it printed. */
export function addErrors(sections: Sections, errors: readonly Error[], place: Place): Error[] {
  const messagePlace = below(place, 'message')
  const quoted = outputIn(errors[0] as Error).map(([key]) => below(place, key))
  const { block } = sections.add(receivedAt(place), CHARACTERS, place, messagePlace, ...quoted)
  const queue = new Set(errors.slice(0, MAX_ERRORS))
  const framesShown = new Set<string>()
  for (const error of queue) {
    const isCause = !errors.includes(error)
    const name = `${isCause ? 'caused by ' : ''}${oneLine(classNameOf(error), 40)}`
    // A validator's message is often JSON over many lines.
    const message = jsonIn(error.message) ?? error.message
    if (!isCause && sections.diff.places.has(messagePlace)) block.line(name)
    else block.value(withoutShownOutput(describePart(error, 'message', message), error, sections), '  ', `${name}: `)
    sections.noteBegun(message)

    const keys = holdingsOf(error).keys.filter((key) => !/^(name|message|stack|cause)$/.test(String(key)))
    for (const key of keys.slice(0, MAX_FIELDS)) {
      const value = storedField(error, key)
      const source = describePart(error, key, value)
      const isSmall = isPrimitive(value) || wholeInline(source, MAX_FIELD) !== undefined
      const isInDiff = !isCause && !sections.diff.places.has(place) && sections.diff.places.has(below(place, key))
      if (isSmall && !isInDiff && !outputIn(error).some(([name]) => name === key) && isWorthShowing(value, sections))
        block.value(source, '    ', `${clipMiddle(describeKey(key), 40)}: `, ',', true)
    }
    for (const [index, frame] of usersFrames(error).entries()) {
      // A cause shares its callers with the error that wraps it.
      if (framesShown.has(frame)) break
      framesShown.add(frame)
      block.line(`${index === 0 ? 'thrown in' : 'called from'} ${frame}`, '    ')
    }

    const cause = storedField(error, 'cause')
    const isEmpty = cause === undefined || (isPlainObject(cause) && Object.keys(cause).length === 0)
    if (!isEmpty && !isError(cause)) block.value(describePart(error, 'cause', cause), '  ', 'caused by ')
    for (const inner of [...innerErrorKeys(error), ...keys].flatMap((key) => causesIn(storedField(error, key))))
      if (queue.size < MAX_ERRORS) queue.add(inner)
  }
  block.isCut ||= errors.length > MAX_ERRORS
  return [...queue]
}

/** A failed command quotes its output in its message, on lines of their own. */
function outputIn(error: Error): [key: string, text: string][] {
  return ['stderr', 'stdout'].flatMap((key): [string, string][] => {
    const text = storedField(error, key)
    const isQuoted =
      typeof text === 'string' && text.trim() !== '' && `${error.message}\n`.includes(`\n${text.trimEnd()}\n`)
    return isQuoted && String(error.message).length <= CHARACTERS ? [[key, text]] : []
  })
}

/** Output that the diff has is only named. */
function withoutShownOutput(message: Source, error: Error, { diff }: Sections): Source {
  if (typeof message === 'string' || !('quoted' in message)) return message
  const shown = outputIn(error).filter(([, text]) => diff.values.has(text))
  const quoted = shown.reduce(
    (all, [key, text]) => all.replace(`\n${masked(text).trimEnd()}`, `\n(${key})`),
    message.quoted,
  )
  return { ...message, quoted }
}

/** An inner error or a response gets lines of its own. A failed command has its `stderr` in its message and `output` too. */
function isWorthShowing(field: unknown, sections: Sections): boolean {
  if (field === undefined || typeof field === 'function' || causesIn(field).length > 0 || httpResponseOf(field))
    return false
  const parts = isArray(field) ? field.filter(Boolean) : []
  return !sections.isRepeat(field) && !(parts.length > 0 && parts.every((part) => sections.isRepeat(part)))
}

/** The value if it is an error, or its items if it is a list that starts with one. */
export function causesIn(value: unknown): Error[] {
  if (isArray(value)) return isError(value[0]) ? value.slice(0, MAX_ERRORS + 1).filter(isError) : []
  return isError(value) ? [value] : []
}

function framesIn(stack: string): { name: string | undefined; file: string; position: string }[] {
  const lines = stack.slice(-10_000).split('\n')
  return lines.flatMap((line) => {
    const [, name, file, position = ''] = (line.length < 500 && FRAME.exec(line)) || []
    return file ? { name, file: file.replace(/^file:\/\/(\/(?=\w:))?/, '').replaceAll('\\', '/'), position } : []
  })
}

/** The first frames outside Node and the dependencies, up to patma's own, with paths from the working directory. */
function usersFrames({ stack, message }: Error): string[] {
  if (typeof stack !== 'string') return []
  const ownFile = framesIn(new Error().stack ?? '')[0]?.file
  const folder = `${globalThis.process?.cwd?.().replaceAll('\\', '/')}/`
  // The message may quote another stack.
  const frames = framesIn(stack.replace(String(message), ''))
  const own = frames.findIndex(({ file }) => file === ownFile)
  return frames
    .slice(0, own < 0 ? undefined : own)
    .filter(({ file }) => !/^node:|node_modules|<anonymous>/.test(file))
    .slice(0, MAX_FRAMES)
    .map(({ name, file, position }) => {
      const where = `${clipMiddle(oneLine(file.replace(folder, ''), 500), 70)}:${position}`
      return name && !name.includes('<anonymous>') ? `${oneLine(name, 30)} (${where})` : where
    })
}
