const BARS = 120
const BAR_WIDTH = 5
const HEIGHT = 96
/** The frame time that fills the graph's height, in ms. */
const FULL_SCALE = 100
/** A frame longer than this many ms is a stutter that people notice. */
const STUTTER = 50

/** `<frame-graph>` draws how long each recent frame of the page took. */
class FrameGraph extends HTMLElement {
  readonly #canvas = Object.assign(document.createElement('canvas'), {
    width: BARS * BAR_WIDTH,
    height: HEIGHT,
  })
  readonly #caption = document.createElement('small')
  readonly #times: number[] = []
  #previous: number | undefined
  #request = 0

  connectedCallback(): void {
    this.#canvas.ariaHidden = 'true'
    this.replaceChildren(this.#canvas, this.#caption)
    document.addEventListener('visibilitychange', this.#skipGap)
    this.#request = requestAnimationFrame(this.#onFrame)
  }

  disconnectedCallback(): void {
    document.removeEventListener('visibilitychange', this.#skipGap)
    cancelAnimationFrame(this.#request)
  }

  /** A hidden tab gets no frames, and that wait is no stutter. */
  readonly #skipGap = (): void => {
    this.#previous = undefined
  }

  readonly #onFrame = (now: number): void => {
    if (this.#previous !== undefined) this.#add(now - this.#previous)
    this.#previous = now
    this.#request = requestAnimationFrame(this.#onFrame)
  }

  #add(time: number): void {
    if (this.#times.push(time) > BARS) this.#times.shift()
    const caption = `Slowest recent frame: ${Math.round(Math.max(...this.#times))} ms`
    if (this.#caption.textContent !== caption) this.#caption.textContent = caption
    this.#draw()
  }

  #draw(): void {
    const context = this.#canvas.getContext('2d')
    if (!context) return
    context.clearRect(0, 0, this.#canvas.width, HEIGHT)
    this.#times.forEach((time, index) => {
      const height = Math.min(time / FULL_SCALE, 1) * HEIGHT
      context.fillStyle = time > STUTTER ? '#f0524f' : '#1fb08a'
      context.fillRect(index * BAR_WIDTH, HEIGHT - height, BAR_WIDTH - 1, height)
    })
  }
}

customElements.define('frame-graph', FrameGraph)
