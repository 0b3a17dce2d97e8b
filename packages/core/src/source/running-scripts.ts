// The text of the scripts that V8 is running. Only its debugger has that.
import type { Debugger, Session } from 'node:inspector'
import { COMPILED } from './calls.js'
import { parseSource, type SourceFile } from './file.js'
import { answerTo, connect } from './inspector.js'

let session: Session | undefined
/** A text that was loaded twice is two scripts with one hash, and either may have been collected since. */
const idsByHash = new Map<string, string[]>()

/** The running script that has this hash, or nothing if Node has no inspector or forbids its use. */
export function parseScript(hash: string): SourceFile | undefined {
  try {
    session ??= openSession()
    for (const scriptId of idsByHash.get(hash)?.toReversed() ?? []) {
      const answer = answerTo<Debugger.GetScriptSourceReturnType>(session, 'Debugger.getScriptSource', { scriptId })
      if (answer) return parseSource(COMPILED, answer.scriptSource)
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
  const opened = connect()
  opened.on('Debugger.scriptParsed', ({ params: { hash, scriptId } }) => {
    if (!idsByHash.get(hash)?.push(scriptId)) idsByHash.set(hash, [scriptId])
  })
  opened.post('Debugger.enable', { maxScriptsCacheSize: 0 })
  opened.post('Debugger.setSkipAllPauses', { skip: true })
  return opened
}
