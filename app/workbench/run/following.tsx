import { useLayoutEffect, useRef, type ComponentProps, type ReactNode } from 'react';

/** A scrolling box that stays at its end as it fills, unless the reader has scrolled up. */
export function Following(props: ComponentProps<'div'>): ReactNode {
  const box = useRef<HTMLDivElement>(null);
  const atEnd = useRef(true);
  useLayoutEffect(() => {
    if (box.current && atEnd.current) box.current.scrollTop = box.current.scrollHeight;
  });
  return (
    <div
      ref={box}
      tabIndex={0}
      onScroll={({ currentTarget: { scrollHeight, scrollTop, clientHeight } }) => {
        atEnd.current = scrollHeight - scrollTop - clientHeight < 24;
      }}
      {...props}
    />
  );
}
