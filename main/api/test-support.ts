import { onTestFinished, vi } from 'vitest'
import type { Project } from '../corpus/project.ts'
import { scratchFolder } from '../corpus/test-support.ts'
import { apiRoutes } from './routes.ts'
import { Session } from './session.ts'

/** The routes, on a project that the test has open too. */
export async function apiOn(project: Project) {
  vi.stubEnv('MADI_HOME', scratchFolder())
  const session = new Session()
  onTestFinished(() => session.close())
  await session.switchTo(() => project)
  const api = apiRoutes(session)
  async function post(route: string, input: object = {}, headers: Record<string, string> = {}) {
    const response = await api.request(`/${route}`, { method: 'POST', body: JSON.stringify(input), headers })
    return { status: response.status, body: (await response.json()) as unknown }
  }
  return { api, session, post }
}
