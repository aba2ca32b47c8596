import { h, render } from 'preact'
import * as binding from '@sidesaga/preact'
import { view } from './view.js'

render(view(h, binding), document.getElementById('app'))
