import * as sg from 'simplegui';

const ELEMENTS = `Aluminium Argon Boron Calcium Carbon Chlorine Cobalt
  Copper Fluorine Gold Helium Hydrogen Iron Lead Lithium Neon Nickel
  Nitrogen Oxygen Silicon Silver Sodium Sulfur Tin Zinc`.split(/\s+/);

function matching(query: string): string[] {
  const wanted = query.trim().toLowerCase();
  return ELEMENTS.filter((name) => name.toLowerCase().includes(wanted));
}

const window = sg.Window('Elements', [
  [sg.Text('Find'), sg.Input({ key: '-FIND-', size: 20, enableEvents: true })],
  [sg.Listbox(ELEMENTS, { key: '-LIST-', size: [26, 5], enableEvents: true })],
  [sg.Text(`${ELEMENTS.length} found`, { key: '-COUNT-' })],
]);

while (true) {
  const [event, values] = await window.read();
  if (event === sg.WIN_CLOSED) break;

  if (event === '-FIND-') {
    const found = matching(values['-FIND-']);
    window['-LIST-'].update(found);
    window['-COUNT-'].update(`${found.length} found`);
  } else {
    console.log(`You chose ${values['-LIST-'][0]}.`);
  }
}

window.close();
