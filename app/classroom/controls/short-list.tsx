import { useState, type ReactNode } from 'react';
import { Button } from '@/app/ui/button';
import { RuledList } from './section';

const FIRST = 6;
const MORE = 100;

/** The first few of a list that may have thousands, and a button for more. `children` makes an item's `li`. */
export function ShortList<Item>({ items, children }: { items: Item[]; children(item: Item): ReactNode }): ReactNode {
  const [shown, setShown] = useState(FIRST);
  const left = items.length - shown;
  if (items.length === 0) return null;
  return (
    <>
      <RuledList>{items.slice(0, shown).map(children)}</RuledList>
      {items.length > FIRST && (
        <Button variant="ghost" size="small" onClick={() => setShown(left > 0 ? shown + MORE : FIRST)}>
          {left > 0 ? `Show ${Math.min(left, MORE)} more` : 'Show fewer'}
        </Button>
      )}
    </>
  );
}
