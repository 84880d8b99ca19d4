/**
 * @file themes.ts
 * @author <your name>
 * @date <today's date>
 */
import * as sg from 'simplegui';

/**
 * Prints the name of every theme, then shows the theme previewer.
 *
 * @param columns How many names to print on each line.
 */
export async function showThemes(columns = 4): Promise<void> {
  const names = sg.themeList();
  console.log(`There are ${names.length} themes.`);
}
