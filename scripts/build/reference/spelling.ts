import ts from 'typescript';

const printer = ts.createPrinter({ removeComments: true });
const named = (name: string): ts.TypeNode => ts.factory.createTypeReferenceNode(name);

/** Helpers of the key typing, which mean nothing to a reader. */
const PLAIN_NAMES: Record<string, string> = { Loose: 'any', Rows: 'Layout' };
const TRANSPARENT = ['NoInfer', 'Readonly'];
/** Their arguments are kept. Those of the library's own types only carry keys about. */
const CONTAINERS = ['Promise', 'Array', 'ReadonlyArray', 'Record', 'Map', 'Set', 'Partial', 'Iterable', 'Omit', 'Pick'];

export function typeNodeOf(symbol: ts.Symbol): ts.TypeNode | undefined {
  return symbol.declarations?.map((declaration) => (declaration as { type?: ts.TypeNode }).type).find(Boolean);
}

function isComputed(node: ts.Node): boolean {
  return ts.isConditionalTypeNode(node) || ts.isMappedTypeNode(node) || Boolean(ts.forEachChild(node, isComputed));
}

/** Writes types as a first-year student would. */
export class Speller {
  constructor(
    private readonly checker: ts.TypeChecker,
    /** The types that the reference describes. Any other alias is written out. */
    private readonly publicNames: Set<string>,
  ) {}

  private declarationOf({ typeName }: ts.TypeReferenceNode): ts.Declaration | undefined {
    const symbol = this.checker.getSymbolAtLocation(typeName);
    const isImported = symbol && symbol.flags & ts.SymbolFlags.Alias;
    return (isImported ? this.checker.getAliasedSymbol(symbol) : symbol)?.declarations?.[0];
  }

  private simplify(context: ts.TransformationContext): (node: ts.Node) => ts.Node {
    const expanding = new Set<ts.Node>();

    const reference = (node: ts.TypeReferenceNode): ts.Node => {
      const name = node.typeName.getText();
      const declaration = this.declarationOf(node);
      const [first] = node.typeArguments ?? [];
      if (first && TRANSPARENT.includes(name)) return visit(first);
      if (CONTAINERS.includes(name)) return ts.visitEachChild(node, visit, context);
      if (name in PLAIN_NAMES || this.publicNames.has(name) || !declaration) return named(PLAIN_NAMES[name] ?? name);
      if (ts.isTypeParameterDeclaration(declaration))
        return declaration.constraint ? visit(declaration.constraint) : named('any');
      if (!ts.isTypeAliasDeclaration(declaration) || expanding.has(declaration)) return named(name);
      if (isComputed(declaration.type)) return named('any');
      expanding.add(declaration);
      const expanded = visit(declaration.type);
      expanding.delete(declaration);
      return expanded;
    };

    const visit = (node: ts.Node): ts.Node => {
      if (ts.isTypeReferenceNode(node)) return reference(node);
      if (ts.isTypeOperatorNode(node) && node.operator === ts.SyntaxKind.ReadonlyKeyword) return visit(node.type);
      // The printer looks a literal's text up in one file, and an expanded type may come from another.
      if (ts.isStringLiteral(node)) return ts.factory.createStringLiteral(node.text, true);
      if (ts.isNumericLiteral(node)) return ts.factory.createNumericLiteral(node.text);
      return ts.visitEachChild(node, visit, context);
    };
    return visit;
  }

  type(node: ts.TypeNode | undefined): string {
    if (!node) return 'any';
    if (isComputed(node)) return ts.isConditionalTypeNode(node) ? 'any' : 'object';
    const [simple = node] = ts.transform<ts.Node>(node, [(context) => this.simplify(context)]).transformed;
    const text = printer.printNode(ts.EmitHint.Unspecified, simple, node.getSourceFile());
    return text.replace(/\s+/g, ' ').replace(/;(?= })|(?<=\[) | (?=])/g, '');
  }

  /** One way to call a function. An options object is only named, because a table describes it. */
  call(name: string, signature: ts.Signature, hasOptions: (parameter: ts.ParameterDeclaration) => boolean): string {
    const { parameters, type } = signature.getDeclaration();
    const spelled = parameters
      .filter((parameter) => parameter.name.getText() !== 'this')
      .map((parameter) => {
        const label = ts.isIdentifier(parameter.name) ? parameter.name.text : 'options';
        const head = `${parameter.dotDotDotToken ? '...' : ''}${label}${parameter.questionToken ? '?' : ''}`;
        if (!hasOptions(parameter)) return `${head}: ${this.type(parameter.type)}`;
        if (!parameter.dotDotDotToken) return head;
        // The tuple's labels, as in `[...messages: Message[], options: PopupOptions]`.
        const tuples = this.type(parameter.type).split('] | [');
        const [labels = []] = tuples
          .map((tuple) => tuple.match(/(\.\.\.)?\w+\??(?=:)/g) ?? [])
          .sort((a, b) => b.length - a.length);
        return [...labels.filter((one) => !one.startsWith('options')), 'options?'].join(', ');
      });
    const result = this.type(type);
    return `${name}(${spelled.join(', ')})${result === 'void' ? '' : `: ${result}`}`;
  }
}
