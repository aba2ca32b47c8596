import { RolldownMagicString, type Plugin } from 'rolldown'
import { parseSync, Visitor, type ESTree } from 'rolldown/utils'

/** What a function has and an arrow lacks. A mention in a nested function or a string counts too, to be safe. */
const NEEDS_FUNCTION = /\b(this|arguments|new\.target)\b/

/**
 * Turns function declarations into arrows, which an app's minifier will not do, since it cannot tell whether they are
 * called with `new`. Each moves to the top of its block, so it is still defined before any statement runs.
 */
export const declarationsToArrows: Plugin = {
  name: 'declarations-to-arrows',
  renderChunk(code, { fileName }) {
    const edited = new RolldownMagicString(code)

    function convert({ body }: ESTree.Program | ESTree.BlockStatement): void {
      const top = body.find(({ type }) => type !== 'ImportDeclaration')?.start ?? 0
      for (const node of body) {
        if (node.type !== 'FunctionDeclaration' || node.generator || !node.id || !node.body) continue
        if (NEEDS_FUNCTION.test(code.slice(node.start, node.end))) continue
        edited.overwrite(node.start, node.id.end, `const ${node.id.name} = ${node.async ? 'async ' : ''}`)
        edited.appendLeft(node.body.start, '=> ')
        edited.appendLeft(node.end, ';\n')
        if (node.start !== top) edited.move(node.start, node.end, top)
      }
    }

    new Visitor({ Program: convert, BlockStatement: convert }).visit(parseSync(fileName, code).program)
    return { code: edited.toString(), map: edited.generateMap({ hires: true }).toString() }
  },
}
