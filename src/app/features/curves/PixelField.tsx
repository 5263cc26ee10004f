import { useState } from 'react';
import { TextInput } from '../../ui/TextInput.tsx';
import './curves.css';
import { useCurveSettings } from './settings.ts';

const [LEAST, MOST] = [0.01, 1000];

interface Props {
  readonly label: string;
  readonly title: string;
  readonly setting: 'joinTolerance' | 'tolerance' | 'spacing';
}

/** Text that is no length in range is marked, and gives way to the last good value on leaving the field. */
export function PixelField({ label, title, setting }: Props) {
  const value = useCurveSettings((settings) => settings[setting]);
  const [draft, setDraft] = useState<{ text: string; isValid: boolean }>();
  function type(text: string): void {
    const pixels = Number(text.replace(',', '.'));
    const isValid = pixels >= LEAST && pixels <= MOST;
    setDraft({ text, isValid });
    if (isValid) useCurveSettings.setState({ [setting]: pixels });
  }
  return (
    <label className="pixel-field" title={`${title}: ${LEAST} to ${MOST} image pixels`}>
      {label}
      <TextInput
        inputMode="decimal"
        data-draft
        value={draft?.text ?? String(value)}
        aria-invalid={draft?.isValid === false}
        onText={type}
        onBlur={() => setDraft(undefined)}
      />
      px
    </label>
  );
}
