import ts from 'typescript';

const printer = ts.createPrinter({ removeComments: true });

/** Helpers of the key typing, which mean nothing to a reader. */
const PLAIN_NAMES: Record<string, string> = { Loose: 'any', Rows: 'Layout' };
const TRANSPARENT = ['NoInfer', 'Readonly'];
/** Their arguments are kept. Those of the library's own types only carry keys about. */
const CONTAINERS = ['Promise', 'Array', 'ReadonlyArray', 'Record', 'Map', 'Set', 'Partial', 'Iterable', 'Omit', 'Pick'];

/** A type as a first-year student would write it: each type parameter becomes what it stands for. */
export function spellType(node: ts.TypeNode | undefined, checker: ts.TypeChecker): string {
  if (!node) return 'any';
  const simplify: ts.TransformerFactory<ts.Node> = (context) => {
    const visit = (child: ts.Node): ts.Node => {
      if (ts.isTypeOperatorNode(child) && child.operator === ts.SyntaxKind.ReadonlyKeyword) return visit(child.type);
      // A literal's text is looked up in its own file, and a constraint may come from another.
      if (ts.isStringLiteral(child)) return ts.factory.createStringLiteral(child.text, true);
      if (ts.isNumericLiteral(child)) return ts.factory.createNumericLiteral(child.text);
      if (!ts.isTypeReferenceNode(child)) return ts.visitEachChild(child, visit, context);

      const name = child.typeName.getText();
      const [declaration] = checker.getSymbolAtLocation(child.typeName)?.declarations ?? [];
      const [first] = child.typeArguments ?? [];
      if (declaration && ts.isTypeParameterDeclaration(declaration)) {
        return declaration.constraint ? visit(declaration.constraint) : ts.factory.createTypeReferenceNode('any');
      }
      if (first && TRANSPARENT.includes(name)) return visit(first);
      if (CONTAINERS.includes(name)) return ts.visitEachChild(child, visit, context);
      return ts.factory.createTypeReferenceNode(PLAIN_NAMES[name] ?? name);
    };
    return visit;
  };
  const [simple = node] = ts.transform<ts.Node>(node, [simplify]).transformed;
  return printer.printNode(ts.EmitHint.Unspecified, simple, node.getSourceFile()).replace(/\s+/g, ' ').replace(/; }/g, ' }').replace(/\[ /g, '[').replace(/ ]/g, ']');
}

export function typeNodeOf(symbol: ts.Symbol): ts.TypeNode | undefined {
  return symbol.declarations?.map((declaration) => (declaration as { type?: ts.TypeNode }).type).find(Boolean);
}

/** One way to call a function. An options object is only named, because a table describes it. */
export function spellCall(
  name: string,
  signature: ts.Signature,
  checker: ts.TypeChecker,
  isOptions: (parameter: ts.ParameterDeclaration) => boolean,
): string {
  const { parameters, type } = signature.getDeclaration();
  const spelled = parameters
    .filter((parameter) => parameter.name.getText() !== 'this')
    .map((parameter) => {
      const label = ts.isIdentifier(parameter.name) ? parameter.name.text : 'options';
      const head = `${parameter.dotDotDotToken ? '...' : ''}${label}${parameter.questionToken ? '?' : ''}`;
      return isOptions(parameter) ? head : `${head}: ${spellType(parameter.type, checker)}`;
    });
  const result = spellType(type, checker);
  return `${name}(${spelled.join(', ')})${result === 'void' ? '' : `: ${result}`}`;
}
