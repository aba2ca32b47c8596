import { createElement } from 'react'
import { createRoot } from 'react-dom/client'
import * as binding from '@sidesaga/react'
import { view } from './view.js'

createRoot(document.getElementById('app')).render(view(createElement, binding))
