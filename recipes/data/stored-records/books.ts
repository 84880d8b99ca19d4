import * as sg from 'simplegui';

export interface Book {
  title: string;
  year: string;
}

const FILE = 'books.json';

export function loadBooks(): Book[] {
  if (sg.fileExists(FILE)) return JSON.parse(sg.readTextFile(FILE));
  return [
    { title: 'Frankenstein', year: '1818' },
    { title: 'Middlemarch', year: '1871' },
  ];
}

export function saveBooks(books: Book[]): void {
  sg.writeTextFile(FILE, JSON.stringify(books, null, 2));
}
