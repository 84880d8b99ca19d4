import ts from 'typescript';
import { highlight } from '@/server/content/prose/highlight';
import type { Callable, Entry, Reference, Value } from '@/server/reference/model';
import { foldAliases } from './aliases';
import { commentOf, describe, runnableExamples } from './comments';
import { GROUP_ORDER, groupOf } from './groups';
import { fileOf, readLibrary, type Export } from './library';
import { Speller, typeNodeOf } from './spelling';

const hrefOf = ({ module, name }: Export): string => `/reference/${module === 'guilab/check' ? 'checker/' : ''}${name}`;
const byName = (a: { name: string }, b: { name: string }): number => a.name.localeCompare(b.name, 'en');

/** By group, and within it elements and objects before functions. */
const rankOf = ({ group, name }: Entry): number => 2 * GROUP_ORDER.indexOf(group) + Number(/^[a-z]/.test(name));

/** The class or interface that declares a member. */
const ownerOf = (member: ts.Symbol): ts.Node | undefined => member.declarations?.[0]?.parent;

/** The options of every element are described once, on the page of Element. */
const isShared = (option: ts.Symbol): boolean =>
  (ownerOf(option) as ts.InterfaceDeclaration).name?.text === 'ElementOptions';

class ReferenceWriter {
  private readonly checker: ts.TypeChecker;
  private readonly exports: Export[];
  private readonly speller: Speller;
  /** The page that describes the members of each class. */
  private readonly homes = new Map<ts.Node, Export>();

  constructor() {
    ({ checker: this.checker, exports: this.exports } = readLibrary());
    this.speller = new Speller(this.checker, new Set(this.exports.map(({ name }) => name)));
  }

  private signaturesOf(symbol: ts.Symbol): readonly ts.Signature[] {
    const isValue = symbol.flags & (ts.SymbolFlags.Function | ts.SymbolFlags.Variable | ts.SymbolFlags.ClassMember);
    return isValue ? this.checker.getTypeOfSymbol(symbol).getNonNullableType().getCallSignatures() : [];
  }

  /** Those that the library declares, and that a program can name. */
  private membersOf(type: ts.Type): ts.Symbol[] {
    const isHidden = ({ valueDeclaration }: ts.Symbol): boolean =>
      Boolean(
        valueDeclaration &&
        ts.getCombinedModifierFlags(valueDeclaration) & ts.ModifierFlags.NonPublicAccessibilityModifier,
      );
    return type
      .getApparentProperties()
      .filter((member) => fileOf(member) && /^[a-z]/i.test(member.name) && !isHidden(member));
  }

  private hasMethods(type: ts.Type): boolean {
    return this.membersOf(type).some(({ flags }) => flags & ts.SymbolFlags.Method);
  }

  /** The object that an export is, or makes. */
  private objectOf({ symbol, name }: Export): ts.Type | undefined {
    const [signature] = this.signaturesOf(symbol);
    const isVariable = symbol.flags & ts.SymbolFlags.Variable;
    const own = isVariable ? this.checker.getTypeOfSymbol(symbol) : this.checker.getDeclaredTypeOfSymbol(symbol);
    const type = signature?.getReturnType() ?? own;
    // Only a function with a capital makes an object of its own: `pin` hands back an element, and `check` a check.
    return this.hasMethods(type) && !(signature && /^[a-z]/.test(name)) ? type : undefined;
  }

  private optionsOf(parameter: ts.ParameterDeclaration): ts.Symbol[] {
    const { checker } = this;
    const choices = (type: ts.Type): readonly ts.Type[] => (type.isUnion() ? type.types : [type]);
    const types = choices(checker.getTypeAtLocation(parameter));
    if (parameter.dotDotDotToken) {
      // As in `...args: [...messages: Message[], options: PopupOptions]`.
      const tuples = types.filter((type) => checker.isTupleType(type)) as ts.TypeReference[];
      return tuples
        .flatMap((tuple) => checker.getTypeArguments(tuple).flatMap(choices))
        .flatMap((type) => this.fieldsOf(type));
    }
    if (ts.isIdentifier(parameter.name) && !/options$/i.test(parameter.name.text)) return [];
    return types.flatMap((type) => this.fieldsOf(checker.getBaseConstraintOfType(type) ?? type));
  }

  private fieldsOf(type: ts.Type): ts.Symbol[] {
    return this.hasMethods(type) ? [] : this.membersOf(type);
  }

  private sharedOptions(): ts.Symbol[] {
    const [signature] = this.exports
      .filter(({ name }) => name === 'Text')
      .flatMap(({ symbol }) => this.signaturesOf(symbol));
    return (
      signature
        ?.getDeclaration()
        .parameters.flatMap((parameter) => this.optionsOf(parameter))
        .filter(isShared) ?? []
    );
  }

  private async value(symbol: ts.Symbol, href: string): Promise<Value> {
    const { checker } = this;
    const node = typeNodeOf(symbol);
    const type = node
      ? this.speller.type(node)
      : checker.typeToString(checker.getTypeOfSymbol(symbol)).replaceAll('"', "'");
    return { name: symbol.name, href, aliases: [], type, ...(await describe(commentOf(symbol, checker))) };
  }

  private async callable(
    symbol: ts.Symbol,
    name: string,
    href: string,
    comment: string,
    prefix = '',
  ): Promise<Callable> {
    const signatures = this.signaturesOf(symbol);
    const hasOptions = (parameter: ts.ParameterDeclaration): boolean => this.optionsOf(parameter).length > 0;
    const calls = new Set(signatures.map((signature) => this.speller.call(prefix + name, signature, hasOptions)));
    const parameters = signatures.flatMap((signature) => signature.getDeclaration().parameters);
    // Such an option is a parameter by another route, with nothing more to say.
    const isEcho = (option: ts.Symbol): boolean =>
      commentOf(option, this.checker) === '' &&
      parameters.some((parameter) => parameter.name.getText() === option.name);
    const all = parameters.flatMap((parameter) => this.optionsOf(parameter)).filter((option) => !isEcho(option));
    const options = all.filter((option, index) => all.findIndex((other) => other.name === option.name) === index);
    return {
      name,
      href,
      aliases: [],
      ...(await describe(comment)),
      signatures: calls.size > 0 ? await highlight([...calls].join('\n'), 'ts') : '',
      options: await Promise.all(
        options.filter((option) => !isShared(option)).map((option) => this.value(option, optionHref(href, option))),
      ),
      sharedOptions: options
        .filter(isShared)
        .map((option) => ({ name: option.name, href: optionHref('/reference/Element', option) })),
    };
  }

  private async entry(exported: Export): Promise<Entry> {
    const { checker } = this;
    const { symbol, name, aliases, module } = exported;
    const href = hrefOf(exported);
    const object = this.objectOf(exported);
    const members = object ? this.membersOf(object) : [];
    const homeOf = (member: ts.Symbol): Export => this.homes.get(ownerOf(member) as ts.Node) ?? exported;
    const own = members.filter((member) => homeOf(member) === exported);
    const isMethod = (member: ts.Symbol): boolean => this.signaturesOf(member).length > 0;
    const isRunnable = module !== 'guilab/check';
    const comment = commentOf(symbol, checker, !isRunnable);
    const callable = await this.callable(symbol, name, href, comment, module === 'simplegui' ? 'sg.' : '');
    const isElement = name !== 'Element' && members.some((member) => homeOf(member).name === 'Element');
    if (name === 'Element')
      callable.options = await Promise.all(
        this.sharedOptions().map((option) => this.value(option, optionHref(href, option))),
      );

    return {
      ...callable,
      aliases,
      module,
      file: `sandbox-runtime/${fileOf(symbol)?.replace(/\.d\.ts$/, '.ts')}`,
      group: groupOf(`${fileOf(symbol)} ${name}`),
      isElement,
      examples: isRunnable ? await runnableExamples(symbol, checker, isElement) : [],
      properties: await Promise.all(
        own.filter((member) => !isMethod(member)).map((member) => this.value(member, `${href}#${member.name}`)),
      ),
      methods: await Promise.all(
        own
          .filter(isMethod)
          .map((member) => this.callable(member, member.name, `${href}#${member.name}`, commentOf(member, checker))),
      ),
      inherits: [...new Set(members.map(homeOf))]
        .filter((home) => home !== exported)
        .map((home) => ({
          name: home.name,
          href: hrefOf(home),
          members: members
            .filter((member) => homeOf(member) === home)
            .map((member) => ({ name: member.name, href: `${hrefOf(home)}#${member.name}` })),
        })),
    };
  }

  /** Gives each class to the function that is named after it, or else to its own export. Returns those that need a page. */
  private settleHomes(): Export[] {
    const functions = this.exports.filter(({ symbol }) => this.signaturesOf(symbol).length > 0);
    const objects = this.exports.filter((exported) => !functions.includes(exported) && this.objectOf(exported));
    const declarationOf = (exported: Export): ts.Node | undefined => {
      const type = this.objectOf(exported);
      return type?.getSymbol()?.declarations?.[0] ?? (type && this.membersOf(type).map(ownerOf)[0]);
    };
    const isNamedAfter = (exported: Export): boolean =>
      new RegExp(`^${exported.name}(Element|Methods)?$`).test(
        (declarationOf(exported) as ts.ClassDeclaration | undefined)?.name?.text ?? '',
      );
    for (const exported of [
      ...functions.filter(isNamedAfter),
      ...objects.filter(({ name }) => name === 'Element'),
      ...functions,
      ...objects,
    ]) {
      const declaration = declarationOf(exported);
      if (declaration && !this.homes.has(declaration)) this.homes.set(declaration, exported);
    }
    const housed = new Set(this.homes.values());
    return [...functions, ...objects.filter((exported) => housed.has(exported))];
  }

  async write(): Promise<Reference> {
    const paged = this.settleHomes();
    const entries: Entry[] = [];
    for (const exported of paged) entries.push(await this.entry(exported));

    const rest = this.exports.filter((exported) => !paged.includes(exported));
    const valuesOn = (page: string, flag: ts.SymbolFlags): Promise<Value[]> =>
      Promise.all(
        rest
          .filter(({ symbol }) => symbol.flags & flag)
          .map(async ({ symbol, name, aliases }) => ({
            ...(await this.value(symbol, `/reference/${page}#${name}`)),
            name,
            aliases,
          })),
      );
    return foldAliases({
      entries: entries.sort((a, b) => rankOf(a) - rankOf(b) || byName(a, b)),
      constants: await valuesOn('constants', ts.SymbolFlags.Variable),
      types: (await valuesOn('types', ts.SymbolFlags.TypeAlias))
        .filter(({ name }) => !name.endsWith('Options'))
        .sort(byName),
    });
  }
}

/** An option and a property may have the same name. */
function optionHref(ownerHref: string, option: ts.Symbol): string {
  return `${ownerHref}${ownerHref.includes('#') ? '-' : '#option-'}${option.name}`;
}

export const writeReference = (): Promise<Reference> => new ReferenceWriter().write();
