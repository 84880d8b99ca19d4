import type { ComponentType, ReactNode } from 'react';
import { Button } from '@/app/ui/button';
import styles from './lazy.module.css';
import { useLoaded } from './use-loaded';

export function LoadFailure({ what, onRetry }: { what: string; onRetry(): void }): ReactNode {
  return (
    <div className={styles.failure} role="alert">
      <span>{what} could not be loaded. Check your connection.</span>
      <Button size="small" onClick={onRetry}>
        Retry
      </Button>
    </div>
  );
}

/** A component that is fetched when it is first shown. Unlike React's own `lazy`, a failure offers Retry and spares the page. */
export function lazy<Props extends object>(
  what: string,
  load: () => Promise<ComponentType<Props>>,
): ComponentType<Props> {
  return function Lazy(props: Props): ReactNode {
    const loading = useLoaded(load);
    if (loading.state === 'failed') return <LoadFailure what={what} onRetry={loading.retry} />;
    return loading.state === 'loaded' ? <loading.value {...props} /> : <p className={styles.loading}>Loading…</p>;
  };
}
