import type { ReactNode } from 'react';
import { Badge, type Tone } from '@/app/ui/badge';
import type { CallOutcome, TutorCall } from '@/server/checkpoints/model';
import type { LabOutline } from '@/server/courses/model';
import { Quote, Remark, RuledList, Section } from '../controls/section';
import { Time } from '../controls/time';
import { OUTCOME_NAMES, reasonText } from '../wording';

const TONES: Partial<Record<CallOutcome, Tone>> = { 'signed-off': 'success', 'sent-back': 'warning', helped: 'info' };

/** The calls that a tutor answered, with what they said. */
export function PastCalls({
  title,
  calls,
  labs,
}: {
  title: string;
  calls: TutorCall[];
  labs: LabOutline[];
}): ReactNode {
  const items = calls.flatMap((call) => {
    const { state } = call;
    if (state.kind !== 'closed' || state.outcome === 'cancelled') return [];
    const lab = labs.find(({ id }) => id === call.labId);
    return (
      <li key={call.id}>
        <div>
          <strong>{reasonText(call, lab)}</strong>{' '}
          <Badge tone={TONES[state.outcome]}>{OUTCOME_NAMES[state.outcome]}</Badge>
          <Remark>{lab?.title}</Remark>
          <Remark>
            {state.tutorName ?? 'Automatically'}, <Time at={state.closedAt} />
          </Remark>
          {state.comment && <Quote>{state.comment}</Quote>}
        </div>
      </li>
    );
  });
  return (
    <Section boxed title={title} summary={items.length === 0 && 'No tutor has answered a call yet.'}>
      {items.length > 0 && <RuledList>{items}</RuledList>}
    </Section>
  );
}
