import { useId, type ComponentProps, type ReactNode } from 'react';
import { classNames } from './class-names';
import styles from './field.module.css';

interface Labelled {
  label: string;
  /** Keeps the label for screen readers only, as in a toolbar. */
  hideLabel?: boolean;
  hint?: ReactNode;
  error?: string;
  className?: string;
}

type ControlProps = Pick<ComponentProps<'input'>, 'id' | 'className' | 'aria-describedby' | 'aria-invalid'>;

function Field({
  label,
  hideLabel,
  hint,
  error,
  className,
  children,
}: Labelled & { children(control: ControlProps): ReactNode }): ReactNode {
  const id = useId();
  const describedBy = classNames(hint ? `${id}-hint` : null, error && `${id}-error`) || undefined;
  return (
    <div className={classNames(styles.field, className)}>
      <label htmlFor={id} className={hideLabel ? 'visually-hidden' : styles.label}>
        {label}
      </label>
      {children({
        id,
        className: styles.control,
        'aria-describedby': describedBy,
        'aria-invalid': error ? true : undefined,
      })}
      {hint && (
        <p id={`${id}-hint`} className={styles.hint}>
          {hint}
        </p>
      )}
      {error && (
        <p id={`${id}-error`} className={styles.error} role="alert">
          {error}
        </p>
      )}
    </div>
  );
}

export function TextField({
  label,
  hideLabel,
  hint,
  error,
  className,
  ...rest
}: Labelled & ComponentProps<'input'>): ReactNode {
  return (
    <Field {...{ label, hideLabel, hint, error, className }}>{(control) => <input {...rest} {...control} />}</Field>
  );
}

export function TextArea({
  label,
  hideLabel,
  hint,
  error,
  className,
  ...rest
}: Labelled & ComponentProps<'textarea'>): ReactNode {
  return (
    <Field {...{ label, hideLabel, hint, error, className }}>{(control) => <textarea {...rest} {...control} />}</Field>
  );
}

export function Select({
  label,
  hideLabel,
  hint,
  error,
  className,
  ...rest
}: Labelled & ComponentProps<'select'>): ReactNode {
  return (
    <Field {...{ label, hideLabel, hint, error, className }}>{(control) => <select {...rest} {...control} />}</Field>
  );
}

/** Give it `type="radio"` for one choice among several. */
export function Checkbox({ label, className, ...rest }: { label: ReactNode } & ComponentProps<'input'>): ReactNode {
  return (
    <label className={classNames(styles.checkbox, className)}>
      <input type="checkbox" {...rest} />
      {label}
    </label>
  );
}
