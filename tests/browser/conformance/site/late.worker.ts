import { runApp } from './app.ts'

await new Promise((resolve) => setTimeout(resolve, 300))
runApp()
