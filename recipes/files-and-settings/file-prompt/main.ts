import * as sg from 'simplegui';

/** The real work. It knows nothing about windows. */
function countWords(path: string): number {
  const words = sg.readTextFile(path).split(/\s+/);
  return words.filter((word) => word !== '').length;
}

const path = await sg.popupGetFile('Count the words in which file?', {
  title: 'Word count',
  fileTypes: [['Text', '*.txt *.md']],
});

if (path === null) {
  console.log('No file was chosen.');
} else if (!sg.fileExists(path)) {
  await sg.popupError(`There is no file called ${path}.`, {
    title: 'Word count',
  });
} else {
  await sg.popup(`${path} has ${countWords(path)} words.`, {
    title: 'Word count',
  });
}
