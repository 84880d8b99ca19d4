/**
 * @file right-click-menu.ts
 * @author <your name>
 * @date <today's date>
 */
import * as sg from 'simplegui';

// Put the doc comment here.
export async function editQueue(songs: string[]): Promise<string[]> {
  // Show the songs, and answer the two items of the list's menu.
  return songs;
}
