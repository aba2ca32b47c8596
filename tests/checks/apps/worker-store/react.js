import { createElement } from 'react'
import { createRoot } from 'react-dom/client'
import * as binding from 'worker-store/react'
import { view } from './view.js'

createRoot(document.getElementById('app')).render(view(createElement, binding))
