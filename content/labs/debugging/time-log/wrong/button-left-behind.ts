import * as sg from 'simplegui';

/** Times any number of tasks, each on a row of its own until it is done. */
export async function timeLog(): Promise<void> {
  const window = sg.Window('Time log', [
    [
      sg.Text('Task'),
      sg.Input({ key: '-TASK-', size: 18 }),
      sg.Button('Start', { bindReturnKey: true }),
    ],
  ]);
  const tasks: { name: string; startedAt: number }[] = [];

  while (true) {
    const [event, values] = await window.read();
    if (event === sg.WIN_CLOSED) break;

    if (event === 'Start') {
      const id = tasks.length;
      const name = values['-TASK-'];
      tasks.push({ name, startedAt: Date.now() });
      window.extendLayout(window, [
        [
          sg.Text(name, { key: ['name', id], size: 24 }),
          sg.Button('Done', { key: ['done', id] }),
        ],
      ]);
      window['-TASK-'].update('');
    } else {
      const [, id] = event;
      const { name, startedAt } = tasks[id];
      const seconds = Math.round((Date.now() - startedAt) / 1000);
      console.log(`${name} took ${seconds} s`);
      window.find(['name', id]).update({ visible: false });
      window.find(['done', id]).update({ disabled: true });
    }
  }
  window.close();
}

// Expected feedback: expected 2 rows under the first, but there are 3
