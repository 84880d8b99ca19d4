import { Presentation } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { Button } from '@/app/ui/button';
import { Dialog } from '@/app/ui/dialog';
import { Row } from '@/app/ui/page';
import { Section } from '../controls/section';
import { ShareLink } from '../controls/share-link';
import { useCourse } from './course-frame';
import styles from './course.module.css';

export function JoinCode({ children }: { children?: ReactNode }): ReactNode {
  const { title, joinCode, joinOpen } = useCourse();
  const [projected, setProjected] = useState(false);
  const code = (
    <p className={styles.code} translate="no">
      {joinCode}
    </p>
  );
  return (
    <Section
      boxed
      title="Course code"
      summary={
        joinOpen
          ? 'Anyone with the code can join as a student.'
          : 'It is switched off. Students join by personal invitation only.'
      }
    >
      {joinOpen && (
        <div className={styles.codeLine}>
          {code}
          <Button size="small" aria-haspopup="dialog" onClick={() => setProjected(true)}>
            <Presentation /> Show it large
          </Button>
        </div>
      )}
      {joinOpen && <ShareLink label="Link to join" link={{ path: `/join?code=${joinCode}`, expiresAt: null }} />}
      {children && <Row>{children}</Row>}
      <Dialog open={projected} onClose={() => setProjected(false)} title={`Join ${title}`} className={styles.projected}>
        <div className={styles.poster}>
          <p>
            Go to <strong>{projected && location.origin}/join</strong> and type
          </p>
          {code}
        </div>
      </Dialog>
    </Section>
  );
}
