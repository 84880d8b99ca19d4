import * as sg from 'simplegui';

async function bookTable(): Promise<void> {
  const answer = await sg.popupGetText('A table for how many?');
  if (answer === null) return;

  const guests = Number(answer);
  if (!Number.isInteger(guests) || guests < 1) {
    await sg.popupError(`"${answer}" is not a number of people.`);
    return;
  }

  const outside = await sg.popupYesNo('Would you like to sit outside?');
  if (outside === null) return;

  const place = outside === 'Yes' ? 'on the terrace' : 'indoors';
  await sg.popup(`A table for ${guests}, ${place}.`, { title: 'Booked' });
}

const window = sg.Window('Café', [
  [sg.Text('Open today until ten.')],
  [sg.Button('Book a table')],
]);

while (true) {
  const [event] = await window.read();
  if (event === sg.WIN_CLOSED) break;
  await bookTable();
}

window.close();
