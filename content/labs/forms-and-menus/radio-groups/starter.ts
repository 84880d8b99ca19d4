/**
 * @file radio-groups.ts
 * @author <your name>
 * @date <today's date>
 */
import * as sg from 'simplegui';

// Put the doc comment here.
export async function orderPizza(
  sizes: string[],
  bases: string[],
): Promise<void> {
  // The two rows differ only in their labels and their group.
  // Could one small function make both?
}
