// The text of the scripts that V8 is running. Only its debugger has that.
import type { Session } from 'node:inspector'
import { createRequire } from 'node:module'
import { COMPILED } from './calls.js'
import { parseSource, type SourceFile } from './file.js'

let session: Session | undefined
/** A text that was loaded twice is two scripts with one hash, and either may have been collected since. */
const idsByHash = new Map<string, string[]>()

/** The running script that has this hash, or nothing if Node has no inspector or forbids its use. */
export function parseScript(hash: string): SourceFile | undefined {
  try {
    session ??= openSession()
    let text: string | undefined
    // A session with its own thread answers at once.
    for (const scriptId of idsByHash.get(hash)?.toReversed() ?? []) {
      session.post('Debugger.getScriptSource', { scriptId }, (_, answer) => {
        text = answer?.scriptSource
      })
      if (text !== undefined) return parseSource(COMPILED, text)
    }
    return undefined
  } catch {
    return undefined
  }
}

/**
 * It is never closed. When its last debugger leaves, V8 drops the counts of its coverage for each block, and lines that
 * never ran would be reported as covered. Opening it again would also list every script again.
 */
function openSession(): Session {
  const inspector: typeof import('node:inspector') = createRequire(__filename)('node:inspector')
  const opened = new inspector.Session()
  opened.on('Debugger.scriptParsed', ({ params: { hash, scriptId } }) => {
    if (!idsByHash.get(hash)?.push(scriptId)) idsByHash.set(hash, [scriptId])
  })
  opened.connect()
  opened.post('Debugger.enable', { maxScriptsCacheSize: 0 })
  opened.post('Debugger.setSkipAllPauses', { skip: true })
  return opened
}
