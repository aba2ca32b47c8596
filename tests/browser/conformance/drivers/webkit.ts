import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { createServer, type AddressInfo } from 'node:net'
import { expect } from '@playwright/test'
import { findBrowser } from '../../browsers.ts'
import type { Driver } from './driver.ts'

async function freePort(): Promise<number> {
  const server = createServer().listen(0, '127.0.0.1')
  await once(server, 'listening')
  const { port } = server.address() as AddressInfo
  await once(server.close(), 'close')
  return port
}

/** Drives WebKitGTK's MiniBrowser by plain WebDriver. It needs a display, such as Xvfb's. */
export async function launchWebKit(): Promise<Driver> {
  const port = await freePort()
  const server = spawn(findBrowser('webkit'), [`--port=${port}`], { stdio: 'ignore' })

  async function request<Value>(method: string, path: string, body?: object): Promise<Value> {
    const response = await fetch(`http://127.0.0.1:${port}${path}`, { method, body: JSON.stringify(body) })
    const { value } = (await response.json()) as { value: Value }
    if (!response.ok) throw new Error(`WebDriver refused ${method} ${path}: ${JSON.stringify(value)}`)
    return value
  }

  async function openSession(): Promise<string> {
    await expect(() => request('GET', '/status')).toPass({ timeout: 20_000 })
    const capabilities = { alwaysMatch: { timeouts: { script: 60_000 } } }
    return `/session/${(await request<{ sessionId: string }>('POST', '/session', { capabilities })).sessionId}`
  }

  const session = await openSession().catch((error: unknown) => {
    server.kill()
    throw error
  })
  const firstHandle = await request<string>('GET', `${session}/window`)

  /** WebDriver has one current window, so commands must not overlap. */
  async function inWindow<Value>(
    handle: string,
    method: string,
    path: string,
    body?: object,
  ): Promise<Value> {
    await request('POST', `${session}/window`, { handle })
    return request(method, session + path, body)
  }

  return {
    async newWindow() {
      const { handle } = await inWindow<{ handle: string }>(firstHandle, 'POST', '/window/new', {
        type: 'window',
      })
      return {
        goto: (url) => inWindow(handle, 'POST', '/url', { url }),
        evaluate: (code) => inWindow(handle, 'POST', '/execute/sync', { script: `return ${code}`, args: [] }),
        close: () => inWindow(handle, 'DELETE', '/window'),
      }
    },
    quit: () => request<void>('DELETE', session).finally(() => server.kill()),
  }
}
