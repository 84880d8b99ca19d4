import * as sg from 'simplegui';

function openSample(theme: string): sg.Window {
  sg.theme(theme);
  const layout = [
    [sg.Input('An input', { size: 14 })],
    [sg.Checkbox('A checkbox', { default: true })],
    [sg.Button('A button')],
  ];
  return sg.Window(theme, layout, {
    location: [200, 60],
    useDefaultFocus: false,
  });
}

const themes = sg.Listbox(sg.themeList(), {
  key: '-THEME-',
  size: [16, 9],
  enableEvents: true,
});
const browser = sg.Window('Themes', [[themes]], { location: [12, 12] });
let sample: sg.Window | null = null;

while (true) {
  const [window, event, values] = await sg.readAllWindows();
  if (event === sg.WIN_CLOSED && window !== sample) break;

  if (event === '-THEME-') {
    sample?.close();
    sample = openSample(values['-THEME-'][0]);
    browser.forceFocus();
  }
}

sample?.close();
browser.close();
