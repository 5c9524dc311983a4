import { spawnSync } from 'node:child_process'
import { existsSync, readdirSync, statSync } from 'node:fs'
import { join, sep } from 'node:path'
import { SetupError, findInstalled } from './launch.js'

const CONFIG = 'electron.vite.config.ts'
const SOURCES = ['main', 'common', 'preload', 'renderer', 'resources', CONFIG, 'package-lock.json']
const OUTPUTS = ['out/main/cli.js', 'out/preload/index.cjs', 'out/renderer/index.html']

/**
 * @param {string} path a file, or a folder to search
 * @param {number} timeMs
 * @returns {boolean}
 */
function changedSince(path, timeMs) {
  const stats = statSync(path, { throwIfNoEntry: false })
  if (!stats?.isDirectory()) return stats !== undefined && stats.mtimeMs > timeMs
  const names = readdirSync(path).filter((name) => !name.startsWith('.') && !name.endsWith('.test.ts'))
  return names.some((name) => changedSince(path + sep + name, timeMs))
}

/**
 * Always false in an installed package, which has no source.
 * @param {string} root
 */
export function isBuildStale(root) {
  if (!existsSync(join(root, CONFIG))) return false
  const outputTimesMs = OUTPUTS.map((path) => statSync(join(root, path), { throwIfNoEntry: false })?.mtimeMs)
  const builtAtMs = Math.min(...outputTimesMs.map((timeMs) => timeMs ?? -Infinity))
  return SOURCES.some((path) => changedSince(join(root, path), builtAtMs))
}

/** @param {string} root */
export function buildIfStale(root) {
  if (!isBuildStale(root)) return
  const builder = findInstalled(root, 'electron-vite/bin/electron-vite.js')
  if (!builder)
    throw new SetupError(`The build tools are not installed. Run "npm ci --include=dev" in ${root}.`)
  console.error('Building Madi…')
  const { status } = spawnSync(process.execPath, [builder, 'build', '--logLevel', 'warn'], {
    cwd: root,
    env: { ...process.env, NODE_ENV: 'production' },
    // Standard input and output belong to the command that follows.
    stdio: ['ignore', 2, 2],
  })
  if (status !== 0) throw new SetupError('The build failed; its messages are above.')
}
