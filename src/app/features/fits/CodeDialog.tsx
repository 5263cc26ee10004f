import { useMemo } from 'react';
import { create } from 'zustand';
import type { SeriesTable, Table } from '../../../core/project/table/table.ts';
import { quoted } from '../../../core/text/parsed.ts';
import { LANGUAGES } from '../../../formats/code/languages.ts';
import { listingOf } from '../../../formats/code/listing.ts';
import { usePreferences } from '../../store/preferences.ts';
import { Segmented } from '../../ui/choices.tsx';
import { Dialog } from '../../ui/Dialog.tsx';
import { CopyRow } from './CopyRow.tsx';
import { closeSeriesDialog } from './state.ts';
import './fits.css';

type Language = keyof typeof LANGUAGES;

const NAMES = Object.keys(LANGUAGES) as Language[];

const useLanguage = create<{ language: Language }>(() => ({ language: 'NumPy' }));

export default function CodeDialog({ own, table }: { readonly own: SeriesTable; readonly table: Table }) {
  const [{ language }, digits] = [useLanguage(), usePreferences(({ digits }) => digits)];
  const code = useMemo(() => LANGUAGES[language](listingOf(own, table, digits)), [language, own, table, digits]);
  return (
    <Dialog title={`${quoted(own.series.name)} as code`} onClose={closeSeriesDialog}>
      <Segmented
        label="Language"
        value={language}
        options={NAMES.map((name) => [name, name])}
        onChange={(language) => useLanguage.setState({ language })}
      />
      <textarea className="code" aria-label="Code" readOnly wrap="off" spellCheck={false} value={code} />
      <CopyRow label="Copy code" text={code} />
    </Dialog>
  );
}
