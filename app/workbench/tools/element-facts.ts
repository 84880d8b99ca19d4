import type { Kind, Props } from '@/sandbox-runtime/protocol/props';
import type { SceneNode } from '@/sandbox-runtime/protocol/scene';

const MAX_TEXT = 300;
/** These hold one choice, where a list holds an array of them. */
const SINGLE_CHOICE: Kind[] = ['combo', 'optionMenu', 'tabGroup'];

/** As it would be written in a program. */
function literal(value: unknown): string {
  if (Array.isArray(value)) return `[${value.slice(0, MAX_TEXT).map(literal).join(', ')}]`;
  if (typeof value !== 'string') return JSON.stringify(value);
  return `'${JSON.stringify(value).slice(1, -1).replaceAll('\\"', '"').replaceAll("'", "\\'")}'`;
}

function keyOf({ key }: Props): string {
  try {
    return key === undefined ? 'none' : literal(JSON.parse(key));
  } catch {
    return 'none';
  }
}

function valueOf({ kind, props }: SceneNode): unknown {
  if (kind === 'checkbox' || kind === 'radio') return props.checked ?? false;
  if (kind === 'input' || kind === 'multiline') return props.value ?? '';
  const chosen = props.selected?.map((index) => (kind === 'table' ? index : (props.items?.[index] ?? index)));
  if (kind === 'listbox' || kind === 'table' || kind === 'tree') return chosen ?? [];
  return props.value ?? props.position ?? (SINGLE_CHOICE.includes(kind) ? chosen?.[0] : chosen);
}

/** What the inspector says about a window or an element, as names and values. */
export function factsOf(node: SceneNode): [name: string, value: string][] {
  const { kind, props } = node;
  const value = valueOf(node);
  const facts = {
    Kind: kind.charAt(0).toUpperCase() + kind.slice(1),
    Key: kind === 'window' ? undefined : keyOf(props),
    [kind === 'window' ? 'Title' : 'Text']: props.text === undefined ? undefined : literal(props.text),
    Value: value === undefined ? undefined : literal(value),
    State: (['disabled', 'readonly'] as const).filter((state) => props[state]).join(', ') || undefined,
  };
  return Object.entries(facts).flatMap(([name, text]): [string, string][] =>
    text === undefined ? [] : [[name, text.length > MAX_TEXT ? `${text.slice(0, MAX_TEXT)}…` : text]],
  );
}
