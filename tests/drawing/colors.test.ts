import { colord, extend } from 'colord';
import names from 'colord/plugins/names';
import { describe, expect, test } from 'vitest';
import { colorNames, parseColor, rgb } from '@/sandbox-runtime/gui/colors';

extend([names]);

describe('parseColor', () => {
  test.each([
    ['#F80', '#ff8800'],
    ['#FF8800', '#ff8800'],
    ['#fff888000', '#ff8800'],
    ['#ffff80000000', '#ff8000'],
    ['alice blue', '#f0f8ff'],
    [' AliceBlue ', '#f0f8ff'],
    ['SteelBlue3', '#4f94cd'],
    ['steel blue 1', '#63b8ff'],
    ['light goldenrod', '#eedd82'],
    ['dark slate grey', '#2f4f4f'],
    ['gray0', '#000000'],
    ['Grey50', '#7f7f7f'],
    ['gray90', '#e5e5e5'],
    ['gray100', '#ffffff'],
    ['green', '#008000'],
    ['green1', '#00ff00'],
  ])('%s is %s', (text, color) => expect(parseColor(text)).toBe(color));

  test.each(['', '#', '#ff88', '#ff880g', 'ff8800', 'gray101', 'gray05', 'red5', 'teal1', 'constructor', 'url(x)'])(
    '"%s" is no colour',
    (text) => expect(parseColor(text)).toBeNull(),
  );

  test('agrees with another library on every name of CSS', () => {
    const shared = colorNames().filter((name) => colord(name).isValid());
    expect(shared.length).toBeGreaterThan(135);
    for (const name of shared) expect(parseColor(name), name).toBe(colord(name).toHex());
  });
});

test('rgb rounds, keeps to the range, and refuses what is no number', () => {
  expect(rgb(255, 127.6, 0)).toBe('#ff8000');
  expect(rgb(-4, 300, 7)).toBe('#00ff07');
  expect(() => rgb(1, NaN, 3)).toThrow('three numbers');
});
