import { Search } from 'lucide-react';
import { useRouter } from 'next/navigation';
import { useEffect, useEffectEvent, useId, useState, type KeyboardEvent, type ReactNode } from 'react';
import { Badge } from '@/app/ui/badge';
import { Button } from '@/app/ui/button';
import { Link } from '@/app/ui/link';
import styles from './search.module.css';
import { useSearch, type Answer } from './use-search';

function statusOf(answer: Answer | undefined): string {
  if (!answer) return 'Look for a task, an element or an option. Python spellings such as enable_events work too.';
  if (answer.state === 'failed') return 'Search could not reach the server. Check your connection.';
  const { length } = answer.results;
  return length === 0 ? `Nothing matches “${answer.query}”.` : `${length} ${length === 1 ? 'result' : 'results'}`;
}

export function SearchPanel({ onLeave }: { onLeave(): void }): ReactNode {
  const router = useRouter();
  const id = useId();
  const [text, setText] = useState('');
  const [index, setIndex] = useState(0);
  const [entered, setEntered] = useState(false);
  const answer = useSearch(text.trim());
  const results = answer?.state === 'found' ? answer.results : [];
  const active = Math.min(index, results.length - 1);

  useEffect(
    () => void document.getElementById(`${id}-${active}`)?.scrollIntoView({ block: 'nearest' }),
    [id, active, answer],
  );

  // A quick typist presses Enter before the answer has come.
  const chosen = entered && answer?.query === text.trim() ? results[active]?.href : undefined;
  const go = useEffectEvent((href: string) => {
    onLeave();
    router.push(href);
  });
  useEffect(() => void (chosen && go(chosen)), [chosen]);

  function onKeyDown(event: KeyboardEvent): void {
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (event.nativeEvent.isComposing || (!step && event.key !== 'Enter')) return;
    event.preventDefault();
    if (!step) setEntered(true);
    else if (results.length > 0) setIndex((active + step + results.length) % results.length);
  }

  function onType(typed: string): void {
    setText(typed);
    setIndex(0);
    setEntered(false);
  }

  return (
    <>
      <div className={styles.field}>
        <Search size={18} />
        <input
          data-autofocus
          role="combobox"
          aria-label="Search"
          aria-autocomplete="list"
          aria-expanded={results.length > 0}
          aria-controls={id}
          aria-activedescendant={active < 0 ? undefined : `${id}-${active}`}
          placeholder="Search recipes, labs, guides and the reference"
          autoCapitalize="none"
          autoComplete="off"
          spellCheck={false}
          enterKeyHint="go"
          maxLength={100}
          value={text}
          onChange={(event) => onType(event.target.value)}
          onKeyDown={onKeyDown}
        />
        <Button size="small" variant="ghost" onClick={onLeave}>
          Close
        </Button>
      </div>
      <div id={id} role="listbox" aria-label="Results" className={styles.results} hidden={results.length === 0}>
        {results.map(({ href, title, summary, section, context }, position) => (
          <Link
            key={href}
            href={href}
            id={`${id}-${position}`}
            role="option"
            tabIndex={-1}
            aria-selected={position === active}
            onNavigate={onLeave}
            onPointerMove={() => setIndex(position)}
          >
            <span className={styles.title}>
              <strong>{title}</strong> <small>{context}</small>
            </span>
            <Badge tone={section === 'Reference' ? 'neutral' : 'accent'}>{section}</Badge>
            <span className={styles.summary}>{summary}</span>
          </Link>
        ))}
      </div>
      <p role="status" className={results.length > 0 ? 'visually-hidden' : styles.status}>
        {statusOf(answer)}
      </p>
    </>
  );
}
