import * as sg from 'simplegui';
import { loadBooks, saveBooks } from './books';

const books = loadBooks();
const rows = (): string[][] => books.map(({ title, year }) => [title, year]);

const table = sg.Table(rows(), {
  key: '-BOOKS-',
  headings: ['Title', 'Year'],
  justification: 'left',
  numRows: 3,
  selectMode: 'browse',
  enableEvents: true,
  expandX: true,
});

const window = sg.Window('Bookshelf', [
  [table],
  [
    sg.Text('Title'),
    sg.Input({ key: '-TITLE-', size: 16 }),
    sg.Text('Year'),
    sg.Input({ key: '-YEAR-', size: 5 }),
  ],
  [sg.Button('Add'), sg.Button('Change'), sg.Button('Delete')],
]);

while (true) {
  const nothingChosen = table.get().length === 0;
  window['Change'].update({ disabled: nothingChosen });
  window['Delete'].update({ disabled: nothingChosen });

  const [event, values] = await window.read();
  if (event === sg.WIN_CLOSED) break;

  const [row] = values['-BOOKS-'];
  if (event === '-BOOKS-') {
    window.fill({ '-TITLE-': books[row].title, '-YEAR-': books[row].year });
    continue;
  }

  const book = { title: values['-TITLE-'].trim(), year: values['-YEAR-'] };
  if (event !== 'Delete' && book.title === '') {
    await sg.popupError('A book needs a title.');
    continue;
  }

  if (event === 'Add') books.push(book);
  if (event === 'Change') books[row] = book;
  if (event === 'Delete') books.splice(row, 1);
  saveBooks(books);
  table.update(rows());
  window.fill({ '-TITLE-': '', '-YEAR-': '' });
}

window.close();
