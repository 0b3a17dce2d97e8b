// What the learner knows of HTTP. The recorder has already left out the client's own fields.
import { cannotDescribe, type Sample } from '../../shape/infer/samples.js'
import { recordedResponse } from '../record/stand-in.js'

const CURE = 'Match await readResponse(response) instead.'

export function isResponseBody({ parent, step }: Sample): boolean {
  return step !== undefined && recordedResponse((parent as Sample).value)?.bodyKey === step
}

/** Only some of a response's headers are recorded, so a pattern has to allow others. */
export function isResponseHeaders({ parent, step }: Sample): boolean {
  return step === 'headers' && recordedResponse((parent as Sample).value) !== undefined
}

/** What a pattern of the instance's fields leaves unchecked. It throws if that is everything. */
export function uncheckedPartOf(instance: Sample): string | undefined {
  const response = recordedResponse(instance.value)
  if (!response) return 'an instance, so its class is not checked, and other fields pass'
  if (!response.statusKey) throw cannotDescribe(instance, "this response's status and body are behind methods", CURE)
  return response.hasUnreadBody
    ? `a response whose body cannot be read at once, and is not checked. ${CURE.slice(0, -1)}`
    : undefined
}
