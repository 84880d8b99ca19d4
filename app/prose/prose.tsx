import { FlaskConical, Info, Lightbulb, TriangleAlert } from 'lucide-react';
import { createElement, Fragment, type ReactNode } from 'react';
import { services } from '@/app/services';
import { Link } from '@/app/ui/link';
import { Notice } from '@/app/ui/notice';
import { Table } from '@/app/ui/table';
import { InlineWorkbench } from '@/app/workbench/inline-workbench';
import { LiveWindow } from '@/app/workbench/live-window';
import type { ProseNode } from '@/server/content/prose/nodes';
import { CodeBlock } from './code-block';
import { Diagram } from './diagram';
import { Hints } from './hints';
import styles from './prose.module.css';

interface Surroundings {
  /** The page's address, which names the drafts of its programs. */
  href: string;
  /** What `<Example />` stands for. */
  example?: ReactNode;
}

const NOTES = {
  note: { tone: 'info', title: 'Note', Icon: Info },
  tip: { tone: 'accent', title: 'Tip', Icon: Lightbulb },
  warning: { tone: 'warning', title: 'Watch out', Icon: TriangleAlert },
} as const;

function drawElement({ tag, attributes }: Extract<ProseNode, { type: 'element' }>, children: ReactNode[]): ReactNode {
  const { href } = attributes;
  if (tag === 'table') return createElement(Table, { label: 'Table' }, ...children);
  if (tag === 'a' && typeof href === 'string' && href.startsWith('/'))
    return createElement(Link, { href }, ...children);
  if (tag === 'code')
    return createElement('code', { className: String(children).length < 24 ? styles.whole : undefined }, ...children);
  if (tag === 'input') return <input {...attributes} readOnly aria-label="Done" />;
  return createElement(tag, attributes, ...children);
}

function draw(node: ProseNode, around: Surroundings): ReactNode {
  if (typeof node === 'string') return node;
  const all = (nodes: ProseNode[]): ReactNode => <Nodes nodes={nodes} {...around} />;
  switch (node.type) {
    case 'element':
      return drawElement(
        node,
        node.children.map((child) => draw(child, around)),
      );
    case 'code':
      return <CodeBlock html={node.html} title={node.title} />;
    case 'note': {
      const { tone, title, Icon } = NOTES[node.kind];
      return (
        <Notice
          role="note"
          tone={tone}
          title={
            <>
              <Icon /> {node.title ?? title}
            </>
          }
        >
          <div className={styles.flow}>{all(node.children)}</div>
        </Notice>
      );
    }
    case 'try':
      return (
        <div role="note" className={styles.try}>
          <strong>
            <FlaskConical size={16} /> Things to try
          </strong>
          <div className={styles.flow}>{all(node.children)}</div>
        </div>
      );
    case 'hints':
      return (
        <Hints
          hints={node.hints.map((hint, index) => (
            <div key={index} className={styles.flow}>
              {all(hint)}
            </div>
          ))}
        />
      );
    case 'diagram':
      return <Diagram svg={node.svg} title={node.title} />;
    case 'example':
      return around.example;
    case 'editor':
    case 'window': {
      const { name, source, bundle } = node;
      const program = { id: `${around.href.slice(1)}/${name}`, name, source, bundle, assets: services().assets };
      return (
        <div className={styles.program}>
          {node.type === 'editor' ? <InlineWorkbench program={program} /> : <LiveWindow program={program} />}
        </div>
      );
    }
  }
}

function Nodes({ nodes, ...around }: { nodes: ProseNode[] } & Surroundings): ReactNode {
  return createElement(Fragment, null, ...nodes.map((node) => draw(node, around)));
}

export function Prose(props: { nodes: ProseNode[] } & Surroundings): ReactNode {
  return (
    <div className={`${styles.prose} ${styles.flow}`}>
      <Nodes {...props} />
    </div>
  );
}
