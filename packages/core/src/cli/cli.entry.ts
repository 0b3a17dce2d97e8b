#!/usr/bin/env node
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { HELP, readOptions, UsageError } from './options.js'
import { write } from './write.js'

const USAGE_STATUS = 2

async function main(args: string[]): Promise<number> {
  const options = readOptions(args)
  if (typeof options === 'object') return write(options)
  console.log(
    options === 'help' ? HELP : JSON.parse(readFileSync(join(__dirname, '../../package.json'), 'utf8')).version,
  )
  return 0
}

main(process.argv.slice(2)).then(
  (status) => {
    process.exitCode = status
  },
  (error) => {
    console.error(error instanceof UsageError ? `patma: ${error.message}` : error)
    process.exitCode = error instanceof UsageError ? USAGE_STATUS : 1
  },
)
