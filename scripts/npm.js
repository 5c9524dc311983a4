import { spawnSync } from 'node:child_process'
import { basename } from 'node:path'
import { ROOT } from '../bin/launch.js'

/**
 * Runs npm in the package's folder, and tells whether it succeeded.
 * @param {string[]} args plain words, which need no quoting
 * @param {import('node:child_process').StdioOptions} stdio
 */
export function npm(args, stdio = 'inherit') {
  // The npm that started us, on its own Node: `npm ci` removes the one in node_modules.
  const { npm_node_execpath: node, npm_execpath: cli } = process.env
  const { status } =
    node && cli && basename(cli) === 'npm-cli.js'
      ? spawnSync(node, [cli, ...args], { cwd: ROOT, stdio })
      : spawnSync(['npm', ...args].join(' '), { cwd: ROOT, stdio, shell: true })
  return status === 0
}
