import { RolldownMagicString, type Plugin } from 'rolldown'
import { parseSync, Visitor, type ESTree } from 'rolldown/utils'

/** Where a program uses what a function has and an arrow lacks. */
function usesOfThis(program: ESTree.Program): number[] {
  const positions: number[] = []
  const note = ({ start }: ESTree.Span): void => void positions.push(start)
  new Visitor({
    ThisExpression: note,
    MetaProperty: note,
    Identifier: (node) => void (node.name === 'arguments' && note(node)),
  }).visit(program)
  return positions
}

/**
 * Turns function declarations into arrows, which an app's minifier will not do, since it cannot tell whether they are
 * called with `new`. Each moves to the top of its block, so it is still defined before any statement runs.
 */
export const declarationsToArrows: Plugin = {
  name: 'declarations-to-arrows',
  renderChunk(code, { fileName }) {
    const { program } = parseSync(fileName, code)
    const obstacles = usesOfThis(program)
    const edited = new RolldownMagicString(code)

    function convert({ body }: ESTree.Program | ESTree.BlockStatement): void {
      const top = body.find(({ type }) => type !== 'ImportDeclaration')?.start ?? 0
      for (const node of body) {
        if (node.type !== 'FunctionDeclaration' || node.generator || !node.id || !node.body) continue
        if (obstacles.some((at) => at > node.start && at < node.end)) continue
        edited.overwrite(node.start, node.id.end, `const ${node.id.name} = ${node.async ? 'async ' : ''}`)
        edited.appendLeft(node.body.start, '=> ')
        edited.appendLeft(node.end, ';\n')
        if (node.start !== top) edited.move(node.start, node.end, top)
      }
    }

    new Visitor({ Program: convert, BlockStatement: convert }).visit(program)
    return { code: edited.toString(), map: edited.generateMap({ hires: true }).toString() }
  },
}
