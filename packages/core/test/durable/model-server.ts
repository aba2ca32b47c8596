/** A server that dedupes by key. The test decides when each request arrives, and what becomes of it. */
export class ModelServer {
  rows = new Map(['a', 'b', 'c'].map((id) => [id, { id, by: 0, version: 0 }]))
  /** Each call's steps, in the order that they were first carried out. */
  log = []
  refused = new Set()
  /** The requests that were sent though a later step of their call had arrived, which proves their result stored. */
  repeats = []
  underWay = []
  #answers = new Map()
  #keys = new Map()

  /** `deliver` takes the answer to the sender's thread. */
  send(body, key, deliver) {
    const { call, step } = body
    if (this.log.some((done) => done.call === call && done.step > step)) this.repeats.push(body)
    const name = `${call} ${step}`
    if ((this.#keys.get(name) ?? key) !== key) throw new Error(`The step ${name} has two keys.`)
    this.#keys.set(name, key)
    return new Promise((resolve, reject) => this.underWay.push({ body, key, resolve, reject, deliver }))
  }

  /** `fate` is 'answer', 'refuse', 'lose the answer', 'hang', or 'fail' before anything is done. */
  handle(at, fate) {
    const [{ body, key, resolve, reject, deliver }] = this.underWay.splice(at, 1)
    if (fate !== 'fail' && !this.#answers.has(key)) this.#answers.set(key, this.#carryOut(body, fate))
    if (fate === 'hang') return
    const isAnswered = fate === 'answer' || fate === 'refuse'
    deliver(() => (isAnswered ? resolve(structuredClone(this.#answers.get(key))) : reject(new Error(fate))))
  }

  change(id, by) {
    const row = { id, by, version: this.rows.get(id).version + 1 }
    this.rows.set(id, row)
    return row
  }

  #carryOut(body, fate) {
    const { call, step, id } = body
    this.log.push(body)
    if (step === 1) return `ticket ${call}`
    if (body.ticket !== `ticket ${call}`) throw new Error(`Call ${call} has the result of another's step.`)
    if (fate !== 'refuse') return this.change(id, call)
    this.refused.add(call)
    return { refusal: 'no' }
  }
}
