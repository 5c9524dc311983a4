import type { z } from 'zod'
import type { Project } from '../corpus/project.ts'
import type { Session } from './session.ts'

export interface Context {
  session: Session
  /** Reading it throws unless the caller's project is the open one. */
  readonly project: Project
}

/** A handler for each route of a table of inputs. */
export type HandlersOf<Inputs, Outputs extends Record<keyof Inputs, unknown>> = {
  [R in keyof Inputs]: (input: z.infer<Inputs[R]>, context: Context) => Outputs[R] | Promise<Outputs[R]>
}
