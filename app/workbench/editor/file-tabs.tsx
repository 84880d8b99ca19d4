import { FilePlus2, Pencil, Trash2 } from 'lucide-react';
import { useState, type FormEvent, type ReactNode } from 'react';
import { Button, IconButton } from '@/app/ui/button';
import { Dialog } from '@/app/ui/dialog';
import { TextField } from '@/app/ui/field';
import { Row, Stack } from '@/app/ui/page';
import { Tabs } from '../layout/tabs';
import { useObserved } from '../use-observed';
import { useWorkbench } from '../session';
import { fileNameFault, fileNames, withFile, withFileRenamed, withoutFile } from '../source';

interface NameFormProps {
  /** The file to rename, or `null` to add one. */
  renaming: string | null;
  onDone(): void;
}

function NameForm({ renaming, onDone }: NameFormProps): ReactNode {
  const { draft, chosenFile } = useWorkbench();
  const [typed, setTyped] = useState(renaming ?? '');
  const [fault, setFault] = useState<string>();
  const name = typed.includes('.') ? typed.trim() : `${typed.trim()}.ts`;

  function submit(event: FormEvent): void {
    event.preventDefault();
    const source = draft.source.get();
    const others = Object.keys(source.files).filter((other) => other !== renaming);
    const found = typed.trim() === '' ? 'Type a name for the file.' : fileNameFault(name, others);
    if (found) return setFault(found);
    draft.edit(renaming === null ? withFile(source, name, '') : withFileRenamed(source, renaming, name));
    chosenFile.set(name);
    onDone();
  }

  return (
    <form onSubmit={submit}>
      <Stack>
        <TextField
          label="File name"
          value={typed}
          onChange={(event) => setTyped(event.target.value)}
          hint={<code>{`import { … } from './${typed.trim() ? name.replace(/\.ts$/, '') : 'shapes'}';`}</code>}
          error={fault}
          placeholder="shapes.ts"
          autoComplete="off"
          autoCapitalize="off"
          spellCheck={false}
          data-autofocus
        />
        <Row>
          <Button type="submit" variant="primary">
            {renaming === null ? 'Add' : 'Rename'}
          </Button>
          <Button onClick={onDone}>Cancel</Button>
        </Row>
      </Stack>
    </form>
  );
}

export function FileTabs({ file, panelId }: { file: string; panelId: string }): ReactNode {
  const session = useWorkbench();
  const source = useObserved(session.draft.source);
  const [asking, setAsking] = useState<'add' | 'rename' | null>(null);
  const tabs = fileNames(source).map((name) => ({ id: name, label: <span translate="no">{name}</span> }));
  const close = (): void => setAsking(null);

  function remove(): void {
    session.replace(withoutFile(source, file), `Before deleting ${file}`, `Deleted ${file}.`);
    session.reveal({ file: source.entry, line: 1, column: 1 });
  }

  return (
    <Tabs
      label="Source files"
      tabs={tabs}
      selected={file}
      onSelect={(name) => session.chosenFile.set(name)}
      panelId={panelId}
    >
      {!session.readOnly && (
        <>
          {file !== source.entry && (
            <>
              <IconButton label="Rename file" size="small" onClick={() => setAsking('rename')}>
                <Pencil />
              </IconButton>
              <IconButton label="Delete file" size="small" onClick={remove}>
                <Trash2 />
              </IconButton>
            </>
          )}
          <IconButton label="New file" size="small" onClick={() => setAsking('add')}>
            <FilePlus2 />
          </IconButton>
          <Dialog open={asking !== null} onClose={close} title={asking === 'rename' ? `Rename ${file}` : 'New file'}>
            <NameForm renaming={asking === 'rename' ? file : null} onDone={close} />
          </Dialog>
        </>
      )}
    </Tabs>
  );
}
