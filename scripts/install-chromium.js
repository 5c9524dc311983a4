import { spawnSync } from 'node:child_process'
import { SetupError } from '../bin/launch.js'
import { findChromium } from './chromium.js'
import { npm } from './npm.js'

/**
 * @param {string[]} words
 * @param {'inherit' | 'ignore'} output
 */
function succeedsAsRoot(words, output) {
  // With -n, sudo fails where it would ask for a password.
  const [command = '', ...args] = process.getuid?.() === 0 ? words : ['sudo', '-n', ...words]
  return spawnSync(command, args, { stdio: ['ignore', output, output] }).status === 0
}

function installWithApt() {
  const aptGet = ['env', 'DEBIAN_FRONTEND=noninteractive', 'apt-get']
  if (process.platform !== 'linux' || !succeedsAsRoot([...aptGet, '--version'], 'ignore')) return
  // One unreachable source fails the update, yet the install may still work.
  succeedsAsRoot([...aptGet, 'update', '-qq'], 'inherit')
  succeedsAsRoot([...aptGet, 'install', '-qq', '--yes', '--no-install-recommends', 'chromium'], 'inherit')
}

function installWithPlaywright() {
  npm(['exec', '--no', '--', 'playwright', 'install', 'chromium'])
}

export function installChromiumIfNeeded() {
  if (findChromium()) return
  console.error('Installing Chromium for the end-to-end tests…')
  for (const install of [installWithApt, installWithPlaywright]) {
    install()
    if (findChromium()) return
  }
  throw new SetupError(
    'The end-to-end tests need Chromium or Chrome, and neither could be installed. ' +
      'Install one, or set MADI_CHROMIUM to its path.',
  )
}
