// Test files in which a mark shows where each failure's frame belongs.

/** One test for each case. The `‸` in its code becomes a mark with its title. */
export function testsOf(cases) {
  return Object.entries(cases)
    .map(([title, code]) => `test(${JSON.stringify(title)}, async () => {\n${code.replace('‸', `‹${title}›`)}\n})`)
    .join('\n')
}

/** The files without their `‹title›` marks, and the `file:line:column` of each mark by its title. */
export function unmarked(marked) {
  const [files, places] = [{}, {}]
  for (const [file, text] of Object.entries(marked)) {
    let [line, column] = [1, 1]
    const pieces = text.split(/‹(.*?)›/)
    for (const [index, piece] of pieces.entries()) {
      if (index % 2 === 1) places[piece] = `${file}:${line}:${column}`
      else {
        const lines = piece.replace('\uFEFF', '').split('\n')
        line += lines.length - 1
        column = (lines.length > 1 ? 1 : column) + lines.at(-1).length
      }
    }
    files[file] = pieces.filter((_, index) => index % 2 === 0).join('')
  }
  return { files, places }
}

/** The frames of a test's failure, as `name file:line:column`. Those outside the project keep their whole path. */
export function framesOf(project, test, index = 0) {
  const lines = (test.failureMessages[index] ?? '').split('\n').filter((line) => line.startsWith('    at '))
  return lines.map((line) => {
    const [, name = '', place] = /^ {4}at (?:([^/]*?) \()?((?:file:|\/|node:|<).*?)\)?$/.exec(line) ?? []
    return {
      name,
      place: decodeURI(place)
        .replace(/^file:\/\//, '')
        .replace(project.path('/'), ''),
    }
  })
}

/** Where the frame was moved to, or `'call'`. */
export function placeOf(project, test) {
  const [top] = framesOf(project, test)
  return test.status !== 'failed' ? test.status : top?.name === 'pattern' ? top.place : 'call'
}

export function mismatchesOf(test) {
  return test.meta?.mismatches ?? test.failureDetails?.[0]?.matcherResult?.mismatches
}
