/**
 * @file right-click-menu.ts
 * @author The guilab contributors
 * @date 2026-12-20
 */
import * as sg from 'simplegui';

/**
 * Lets the user reorder and shorten a queue of songs.
 *
 * @param songs The queue at the start.
 * @returns The queue when the user leaves.
 */
export async function editQueue(songs: string[]): Promise<string[]> {
  const queue = [...songs];
  const window = sg.Window('Queue', [
    [sg.Text('Click a song, then right-click.')],
    [
      sg.Listbox(queue, {
        key: '-QUEUE-',
        size: [26, 6],
        rightClickMenu: ['', ['Play next', 'Remove']],
      }),
    ],
    [sg.Button('Done')],
  ]);
  const list = window['-QUEUE-'];

  while (true) {
    const [event] = await window.read();
    if (event === sg.WIN_CLOSED || event === 'Done') break;

    const [index] = list.getIndexes();
    if (index === undefined) continue;
    const [song] = queue.splice(index, 1);
    if (event === 'Play next') {
      queue.unshift(song);
      list.update({ values: queue });
    } else {
      list.update({ values: queue });
    }
  }
  window.close();
  return queue;
}

// Expected feedback: expected what is chosen to be
