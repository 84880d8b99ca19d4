const LETTERS = [...'ABCDEFGHIJKLMNOPQRSTUVWXYZ '];
const CODES = [
  '.- -... -.-. -.. . ..-. --. .... .. .--- -.- .-.. --',
  '-. --- .--. --.- .-. ... - ..- ...- .-- -..- -.-- --.. /',
].flatMap((line) => line.split(' '));

export function toMorse(text: string): string {
  return [...text.toUpperCase()]
    .map((letter) => CODES[LETTERS.indexOf(letter)] ?? '?')
    .join(' ');
}

export function fromMorse(morse: string): string {
  return morse
    .split(' ')
    .filter((code) => code !== '')
    .map((code) => LETTERS[CODES.indexOf(code)] ?? '?')
    .join('');
}
