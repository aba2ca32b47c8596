import { accessSync, constants, statSync } from 'node:fs'
import { delimiter, join } from 'node:path'

const browsers = {
  chromium: {
    variable: 'CHROMIUM_PATH',
    commands: ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable'],
    debianPackage: 'chromium',
  },
  firefox: { variable: 'FIREFOX_PATH', commands: ['firefox-esr', 'firefox'], debianPackage: 'firefox-esr' },
  webkit: {
    variable: 'WEBKIT_DRIVER_PATH',
    commands: ['WebKitWebDriver'],
    debianPackage: 'webkit2gtk-driver',
  },
}

/** Flags that keep Chromium from using the network on its own. */
export const chromiumArgs = [
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
  '--disable-quic',
  '--no-first-run',
]

function isExecutable(path: string): boolean {
  try {
    accessSync(path, constants.X_OK)
    return statSync(path).isFile()
  } catch {
    return false
  }
}

/** The path of a browser's executable, from its environment variable or else from PATH. */
export function findBrowser(name: keyof typeof browsers, env: NodeJS.ProcessEnv = process.env): string {
  const { variable, commands, debianPackage } = browsers[name]
  const chosen = env[variable]
  if (chosen) {
    if (isExecutable(chosen)) return chosen
    throw new Error(
      `${variable} is "${chosen}", which is not an executable file. Correct it, or unset it to search PATH.`,
    )
  }

  const folders = env.PATH?.split(delimiter) ?? []
  const found = commands
    .flatMap((command) => folders.map((folder) => join(folder, command)))
    .find(isExecutable)
  if (found) return found
  throw new Error(
    `These tests need ${name}, and PATH has none of: ${commands.join(', ')}.\n` +
      `Install it (on Debian: sudo apt-get install ${debianPackage}), or set ${variable} to its executable.`,
  )
}
