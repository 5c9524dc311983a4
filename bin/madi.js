#!/usr/bin/env node
// Starts on any Node from 20, so this folder is plain JavaScript and imports no package.
import module from 'node:module'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { buildIfStale } from './build.js'
import { ROOT, launch } from './launch.js'
import { followRelay, relayMadi } from './relay.js'

// The bundle has `using` declarations, which no older one parses, and better-sqlite3 crashes on Node 20.
const OLDEST_NODE = 24

await launch(async () => {
  if (parseInt(process.versions.node) < OLDEST_NODE) return relayMadi(process.argv.slice(2))
  followRelay()
  module.enableCompileCache()
  buildIfStale(ROOT)
  await import(pathToFileURL(join(ROOT, 'out', 'main', 'cli.js')).href)
})
