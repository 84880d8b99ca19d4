import type { CSSProperties, ReactNode } from 'react';
import styles from './editor.module.css';

function hangingIndent(line: string): CSSProperties {
  const columns = line.length - line.trimStart().length + 2;
  return { paddingLeft: `${columns}ch`, textIndent: `-${columns}ch` };
}

/** The code as text, laid out as the editor will lay it out. */
export function PlainCode({ name, text }: { name: string; text: string }): ReactNode {
  return (
    <pre className={styles.plain} translate="no" role="group" aria-label={`Text of ${name}`} tabIndex={0}>
      {text.split('\n').map((line, index) => (
        <code key={index} style={hangingIndent(line)}>{`${line}\n`}</code>
      ))}
    </pre>
  );
}
