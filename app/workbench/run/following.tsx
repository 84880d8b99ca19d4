import { useLayoutEffect, useRef, type ComponentProps, type ReactNode } from 'react';

const MARGIN = 12;

/** A scrolling box that stays at its end as it fills, or at its first error, unless the reader has scrolled up. */
export function Following(props: ComponentProps<'div'>): ReactNode {
  const box = useRef<HTMLDivElement>(null);
  const atEnd = useRef(true);
  useLayoutEffect(() => {
    if (!box.current || !atEnd.current) return;
    const firstError = box.current.querySelector<HTMLElement>('[data-severity=error]');
    box.current.scrollTop = firstError ? firstError.offsetTop - MARGIN : box.current.scrollHeight;
  });
  return (
    <div
      ref={box}
      tabIndex={0}
      onScroll={({ currentTarget: { scrollHeight, scrollTop, clientHeight } }) => {
        atEnd.current = scrollHeight - scrollTop - clientHeight < 2 * MARGIN;
      }}
      {...props}
    />
  );
}
