import { expect, test } from 'vitest';
import * as artwork from '@/sandbox-runtime/gui/images/artwork';
import { parsePicture } from '@/sandbox-runtime/gui/images/picture';
import { errorOf } from '../support/programs';
import { inspect } from './inspect';

const fromHex = (hex: string) => Buffer.from(hex.replace(/ /g, ''), 'hex').toString('base64');
const PNG = fromHex('89504e470d0a1a0a 0000000d 49484452 0000012c 00000014 0806000000');
const JPEG = fromHex('ffd8 ffe0 0004 0000 ffc4 0003 00 ffc2 0011 08 0014 012c 03');
const svg = (text: string) => Buffer.from(text).toString('base64');

test.each([
  ['png', PNG],
  ['png', `data:image/png;base64,${PNG.replace(/.{10}/g, '$&\r\n')}`],
  ['gif', fromHex('474946383961 2c01 1400 800000')],
  ['jpeg', JPEG],
  ['svg+xml', svg('<svg stroke-width="2" width="300px" height=\'20\'/>')],
  ['svg+xml', svg('\ufeff<?xml version="1.0"?>\r\n<svg\r\nwidth="100%" viewBox="0, 0 300 20"/>')],
])('measures a %s', (type, data) => {
  expect(parsePicture(data)).toEqual({ url: expect.stringContaining(`data:image/${type};base64,`), size: [300, 20] });
});

test.each(['', 'hello world', 'cat.png', PNG.slice(0, 12), JPEG.slice(0, 12), svg('<html>'), svg('<svg />')])(
  '"%s" is no picture',
  (data) => expect(parsePicture(data)).toBeNull(),
);

test('all our own pictures can be read', () => {
  for (const data of Object.values(artwork).flat()) expect(parsePicture(data)).not.toBeNull();
});

test('an image shows data or a file, at a scale, and raises events', () =>
  inspect(
    `const image = sg.Image('wide.png', { subsample: 3, enableEvents: true });
     const window = sg.Window('Image', [[image], [sg.Button('Next')]]);
     console.log((await window.read())[0]);
     image.update({ zoom: 2 }); await window.read();
     image.update({ data: sg.DEFAULT_BASE64_ICON }); image.update({ visible: true }); await window.read();
     image.update(); await window.read();`,
    async (app) => {
      const image = app.window().find('image');
      const sizes = [image.looks.image?.size];
      for (let step = 0; step < 3; step++) {
        await image.click();
        sizes.push(image.looks.image?.size);
      }
      app.expectPrinted('0');
      expect(sizes).toEqual([[100, 7], [600, 40], [56, 56], undefined]);
    },
    { disk: { '/wide.png': PNG } },
  ));

test('updateAnimation steps no faster than it is told to', () =>
  inspect(
    `const image = sg.Image();
     const window = sg.Window('Image', [[image]]);
     do image.updateAnimation(sg.DEFAULT_BASE64_LOADING_GIF, { timeBetweenFrames: 100 });
     while ((await window.read(10))[0] !== null);`,
    async (app) => {
      await app.wait(550);
      expect(app.window().find('image').looks.frame).toBe(5);
    },
  ));

test.each([
  [`sg.Image({ data: 'abcd' })`, 'PNG, GIF, JPEG or SVG picture in base64'],
  [`sg.Image('missing.png')`, 'missing.png'],
  [`sg.Image(sg.BLANK_BASE64, { zoom: 0 })`, 'more than 0'],
])('%s is explained', async (code, message) => expect((await errorOf(code)).message).toContain(message));
