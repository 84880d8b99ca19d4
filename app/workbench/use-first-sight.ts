import { useEffect, useEffectEvent, type RefObject } from 'react';

/** Calls `onSight` once, when the element is first on or near the screen. */
export function useFirstSight(element: RefObject<HTMLElement | null>, onSight: () => void): void {
  const seen = useEffectEvent(onSight);
  useEffect(() => {
    if (!element.current) return;
    const observer = new IntersectionObserver(
      (entries) => {
        if (!entries.some((entry) => entry.isIntersecting)) return;
        observer.disconnect();
        seen();
      },
      { rootMargin: '400px' },
    );
    observer.observe(element.current);
    return () => observer.disconnect();
  }, [element]);
}
