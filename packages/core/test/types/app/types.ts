export interface Issue {
  id: string
  title: string
  status: 'open' | 'closed'
  labels: string[]
}

export interface Issues {
  byId: Record<string, Issue>
  phase: 'idle' | 'saving'
  lastClosed?: string
}

export interface Session {
  token: string | null
}

export interface Root {
  issues: Issues
  session: Session
  toasts: string[]
}

export interface Api {
  close(id: string, token: string | null): Promise<Issue>
  signIn: (this: Api, name: string) => Promise<string>
  release(): void
}

export interface Context {
  api: Api
}
