import { fileURLToPath } from 'node:url'
import ts from 'typescript'
import { expect, it } from 'vitest'

it('infers event types from schemas, and shows them as they were written', { timeout: 60_000 }, () => {
  const program = ts.createProgram([fileURLToPath(new URL('./schema-types.ts', import.meta.url))], {
    strict: true,
    lib: ['lib.es2023.d.ts', 'lib.esnext.disposable.d.ts'],
    types: [],
    skipLibCheck: true,
    module: ts.ModuleKind.NodeNext,
    target: ts.ScriptTarget.ES2022,
  })
  const source = program.getSourceFile(program.getRootFileNames()[0])
  const problems = ts.getPreEmitDiagnostics(program, source)
  expect(problems.map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, '\n'))).toEqual([])

  const checker = program.getTypeChecker()
  const trade = checker.getSymbolAtLocation(source).exports.get('trade')
  expect(checker.typeToString(checker.getTypeOfSymbol(trade))).toBe(
    'EventOf<{ price: F64; side: OneOf<"buy" | "sell">; symbol: Text; }>',
  )
})
