import { Copy, Download, FileCode2, Upload } from 'lucide-react';
import { useMemo, useRef, useState, type ReactNode } from 'react';
import { Button } from '@/app/ui/button';
import { TextField } from '@/app/ui/field';
import { Notice } from '@/app/ui/notice';
import { exportHtml } from '@/sandbox-runtime/export/html';
import { saveFile } from '@/sandbox-runtime/host/browser/save-file';
import { fetchAsset } from '../assets';
import { bundleOf } from '../run/compile';
import { useWorkbench } from '../session';
import { useObserved } from '../use-observed';
import { downloadSource } from './download-source';
import { toFragment } from './link';
import styles from './share.module.css';
import { UploadError, withUploads } from './upload';

/** Mail and chat programs start to cut links short at about this length. */
const LONG_LINK = 8_000;

function Link(): ReactNode {
  const { program, draft } = useWorkbench();
  const source = useObserved(draft.source);
  const link = useMemo(() => `${location.origin}/playground${toFragment({ ...program, source })}`, [program, source]);
  const field = useRef<HTMLInputElement>(null);
  const [outcome, setOutcome] = useState('');

  async function copy(): Promise<void> {
    field.current?.select();
    try {
      await navigator.clipboard.writeText(link);
      setOutcome('Copied.');
    } catch {
      // Over plain http there is no clipboard API.
      setOutcome(document.execCommand('copy') ? 'Copied.' : 'Press Ctrl+C to copy it.');
    }
  }

  return (
    <div className={styles.link}>
      <TextField
        ref={field}
        label="Link to this code"
        readOnly
        value={link}
        onFocus={(event) => event.target.select()}
      />
      <Button variant="primary" onClick={() => void copy()}>
        <Copy /> Copy
      </Button>
      <p>
        <strong role="status">{outcome}</strong> The code travels in the link, and runs only when its reader presses
        Run.
        {link.length > LONG_LINK && ' This link is very long, so a download may travel better.'}
      </p>
    </div>
  );
}

export function Share({ onUploaded }: { onUploaded(): void }): ReactNode {
  const session = useWorkbench();
  const { program, draft } = session;
  const chooser = useRef<HTMLInputElement>(null);
  const [fault, setFault] = useState('');

  async function exportPage(): Promise<void> {
    const { name, call, disk, assets } = program;
    const source = draft.source.get();
    setFault('');
    try {
      const compiled = await bundleOf(program, source);
      if (!compiled.ok) return setFault('The program has a mistake that keeps it from starting. Press Run to see it.');
      const readAsset = async (asset: string): Promise<string> => (await fetchAsset(assets, asset)).text();
      const html = await exportHtml({ name, title: name, source, bundle: compiled.bundle, call, disk }, readAsset);
      saveFile(`${name}.html`, new TextEncoder().encode(html));
    } catch {
      setFault('A part of the page could not be loaded. Check your connection and try again.');
    }
  }

  async function upload(input: HTMLInputElement): Promise<void> {
    const files = [...(input.files ?? [])];
    input.value = '';
    if (files.length === 0) return;
    try {
      const source = await withUploads(draft.source.get(), files);
      session.replace(source, 'Before an upload', `Opened ${files.map(({ name }) => name).join(', ')}.`);
      onUploaded();
    } catch (error) {
      if (!(error instanceof UploadError)) throw error;
      setFault(`${error.message} Your code has not been changed.`);
    }
  }

  return (
    <>
      <Link />
      <div className={styles.ways}>
        <Button onClick={() => void downloadSource(program.name, draft.source.get())}>
          <Download /> Download source
        </Button>
        <p>Your code, to keep or to carry to another computer.</p>
        {!session.readOnly && (
          <>
            <Button onClick={() => chooser.current?.click()}>
              <Upload /> Upload source
            </Button>
            <p>Opens .ts files or a zip of them here. It can be undone.</p>
            <input
              ref={chooser}
              type="file"
              accept=".ts,.js,.json,.zip"
              multiple
              hidden
              onChange={(event) => void upload(event.target)}
            />
          </>
        )}
        <Button onClick={() => void exportPage()}>
          <FileCode2 /> Export as HTML
        </Button>
        <p>One file that runs your program in any browser, even offline.</p>
      </div>
      {fault && (
        <Notice tone="danger" role="alert">
          {fault}
        </Notice>
      )}
    </>
  );
}
