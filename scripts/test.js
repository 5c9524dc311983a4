import { SetupError, launch } from '../bin/launch.js'
import { installChromiumIfNeeded } from './install-chromium.js'
import { installIfNeeded } from './install.js'
import { npm } from './npm.js'

const STEPS = ['lint', 'typecheck', 'test:unit', 'build', 'test:e2e']

await launch(() => {
  installIfNeeded()
  installChromiumIfNeeded()
  // npm puts node_modules/.bin first on the PATH, so each step runs on the `node` package's Node 24.
  for (const step of STEPS) {
    if (!npm(['run', step])) throw new SetupError(`"npm run ${step}" failed.`)
  }
})
