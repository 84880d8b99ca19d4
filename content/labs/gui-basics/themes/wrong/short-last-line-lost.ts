/**
 * @file themes.ts
 * @author The guilab contributors
 * @date 2026-12-20
 */
import * as sg from 'simplegui';

/**
 * Prints the name of every theme, then shows the theme previewer.
 *
 * @param columns How many names to print on each line.
 */
export async function showThemes(columns = 4): Promise<void> {
  const names = sg.themeList();
  const width = Math.max(...names.map((name) => name.length));

  for (let start = 0; start + columns <= names.length; start += columns) {
    const line = names.slice(start, start + columns);
    console.log(line.map((name) => name.padEnd(width)).join(' '));
  }
  await sg.themePreviewer();
}

// Expected feedback: but nothing was printed there
