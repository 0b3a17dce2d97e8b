// Draws the README's picture from a real coloured report. With --print it prints the SVG instead of writing it.
import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { check, P } from '../packages/core/dist/esm/index.js'
import { root } from './pnpm.js'

const users = Array.from({ length: 200 }, (_, id) => ({ id: id === 137 ? '137' : id, name: `u${id}`, role: 'member' }))
const report = check(
  { status: 200, users, next_page: 'https://example.com/users?page=2' },
  { status: 200, users: P.each({ id: Number, name: String, role: P.or('admin', 'member') }), nextPage: P.url },
).report({ color: true })

const COLORS = { 2: '#8b949e', 31: '#ff7b72', 32: '#7ee787' }
const PLAIN = '#e6edf3'
const [CHARACTER_WIDTH, LINE_HEIGHT, MARGIN] = [8.45, 20, 20]

function piecesOf(line) {
  const [first, ...coded] = line.split('\u001b[')
  const pieces = coded.map((piece) => ({
    color: COLORS[Number.parseInt(piece, 10)],
    text: piece.slice(piece.indexOf('m') + 1),
  }))
  return [{ text: first }, ...pieces].filter(({ text }) => text)
}

const lines = report.split('\n').map(piecesOf)
const columns = Math.max(...lines.map((pieces) => pieces.reduce((sum, { text }) => sum + text.length, 0)))
const [width, height] = [Math.ceil(columns * CHARACTER_WIDTH) + 2 * MARGIN, lines.length * LINE_HEIGHT + 2 * MARGIN]
const span = ({ color = PLAIN, text }) =>
  `<tspan fill="${color}">${text.replaceAll('&', '&amp;').replaceAll('<', '&lt;')}</tspan>`
const rows = lines.map(
  (pieces, index) =>
    `<text x="${MARGIN}" y="${MARGIN + 15 + index * LINE_HEIGHT}" xml:space="preserve">${pieces.map(span).join('')}</text>`,
)

const svg = `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" font-family="Menlo, Consolas, 'DejaVu Sans Mono', monospace" font-size="14">
<title>A patma report in colour</title>
<rect width="100%" height="100%" rx="8" fill="#0d1117"/>
${rows.join('\n')}
</svg>
`
if (process.argv.includes('--print')) process.stdout.write(svg)
else writeFileSync(join(root, 'docs/report.svg'), svg)
