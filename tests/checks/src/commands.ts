import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { join } from 'node:path'
import { checksFolder, root } from './repository.ts'

export interface Outcome {
  ok: boolean
  output: string
}

const TIME_LIMIT = 300_000

/** The path of a tool that is installed in `folder`. */
export const tool = (folder: string, name: string): string => join(folder, 'node_modules/.bin', name)

/** The compiler that builds the packages, and the oldest that their declarations support. */
export const compilers = { current: tool(root, 'tsc'), oldest: tool(checksFolder, 'tsc') }

/** Runs a command to its end, and gives all that it printed. */
export async function attempt(cwd: string, command: string, ...args: string[]): Promise<Outcome> {
  const child = spawn(command, args, { cwd, stdio: ['ignore', 'pipe', 'pipe'], timeout: TIME_LIMIT })
  let output = ''
  for (const stream of [child.stdout, child.stderr]) {
    stream.setEncoding('utf8').on('data', (text: string) => (output += text))
  }
  const [status] = await once(child, 'close')
  return { ok: status === 0, output }
}

/** Like `attempt`, but throws if the command fails. */
export async function run(cwd: string, command: string, ...args: string[]): Promise<string> {
  const { ok, output } = await attempt(cwd, command, ...args)
  if (!ok) throw new Error(`"${command} ${args.join(' ')}" failed in ${cwd}:\n${output}`)
  return output
}
