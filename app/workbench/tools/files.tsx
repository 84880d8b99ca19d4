import { Download } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { Button, IconButton } from '@/app/ui/button';
import { Dialog } from '@/app/ui/dialog';
import { saveFile } from '@/sandbox-runtime/host/browser/save-file';
import { bytesToText } from '@/sandbox-runtime/protocol/text-bytes';
import { fromByteString } from '../bytes';
import { useWorkbench } from '../session';
import { useObserved } from '../use-observed';
import styles from './tools.module.css';

const PREVIEW_BYTES = 5_000;

function bytesOf(base64: string): string {
  try {
    return atob(base64);
  } catch {
    return '';
  }
}

function File({ path, content }: { path: string; content: string }): ReactNode {
  const [open, setOpen] = useState(false);
  const bytes = open ? bytesOf(content) : '';
  const text = bytesToText(bytes).slice(0, PREVIEW_BYTES);
  return (
    <li className={styles.file}>
      <details onToggle={(event) => setOpen(event.currentTarget.open)}>
        <summary>
          <code translate="no">{path}</code>
        </summary>
        {text.includes('\0') ? (
          <p className={styles.remark}>{bytes.length} bytes that are not text.</p>
        ) : (
          <pre translate="no">{text}</pre>
        )}
      </details>
      <IconButton
        label={`Download ${path}`}
        size="small"
        onClick={() => saveFile(path.replace(/^.*\//, ''), fromByteString(bytesOf(content)))}
      >
        <Download />
      </IconButton>
    </li>
  );
}

export function Files(): ReactNode {
  const { runner } = useWorkbench();
  const files = Object.entries(useObserved(runner.disk.files)).filter(([path]) => !path.endsWith('/'));
  const unsaved = useObserved(runner.disk.unsaved);
  const [asking, setAsking] = useState(false);

  function erase(): void {
    // A running program has its own copy of the files, and would write them back.
    runner.stop();
    runner.disk.clear();
    setAsking(false);
  }

  return (
    <div className={styles.withFooter}>
      <div className={styles.tool}>
        {files.length === 0 && <p className={styles.remark}>The program has no files.</p>}
        <ul className={styles.list} aria-label="The program’s files">
          {files.sort().map(([path, content]) => (
            <File key={path} path={path} content={content} />
          ))}
        </ul>
      </div>
      <div className={styles.bar}>
        <span className={styles.remark}>{unsaved ? 'Kept only until you leave this page' : 'Kept between runs'}</span>
        <Button
          variant="ghost"
          size="small"
          aria-disabled={!runner.disk.changed}
          onClick={() => setAsking(runner.disk.changed)}
        >
          Erase changes
        </Button>
      </div>
      <Dialog
        open={asking}
        onClose={() => setAsking(false)}
        title="Erase what the program has saved?"
        actions={
          <>
            <Button onClick={() => setAsking(false)}>Cancel</Button>
            <Button variant="danger" onClick={erase}>
              Erase
            </Button>
          </>
        }
      >
        <p>Its files and settings go back to how they started. Your code stays as it is.</p>
      </Dialog>
    </div>
  );
}
