import * as sg from 'simplegui';

/** The real work. It knows nothing about windows. */
function countWords(path: string): number {
  const words = sg.readTextFile(path).split(/\s+/);
  return words.filter((word) => word !== '').length;
}

const title = 'Word count';
const path = await sg.popupGetFile('Count which file?', {
  title,
  fileTypes: [['Text', '*.txt *.md']],
});

if (path === null) {
  console.log('No file was chosen.');
} else if (!sg.fileExists(path)) {
  await sg.popupError(`There is no ${path}.`, { title });
} else {
  const count = countWords(path);
  await sg.popup(`${path} has ${count} words.`, { title });
}
