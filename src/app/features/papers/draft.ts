// While charts are read, those that are ticked are stored as a project, so that no reload or closed dialog loses them.
import { countPoints } from '../../../core/project/series/all-series.ts';
import { newId } from '../../../core/project/create.ts';
import type { Project } from '../../../core/project/document.ts';
import type { Slot } from '../../storage/database.ts';
import { discardAside, keepAside } from '../../store/autosave.ts';
import { rememberDraftId, takeDraftId } from './draft-id.ts';
import { isTicked, takenFrom, type QueuedChart } from './state.ts';

export class Draft {
  readonly #name: string;
  #kept?: { readonly slot: Slot; readonly project: Project };
  #state = '';

  constructor(name: string) {
    this.#name = name;
  }

  /** Gives whether it wrote to the database. */
  async keep(charts: readonly QueuedChart[]): Promise<boolean> {
    const ticked = charts.filter(isTicked);
    const state = ticked.map(({ figure, readings }) => `${figure.id} ${Boolean(readings)}`).join();
    if (state === this.#state || !ticked.some(({ readings }) => readings)) return false;
    this.#state = state;
    const slot = this.#kept?.slot ?? { id: newId(), revision: 0, thumbnail: ticked[0].thumbnail };
    this.#kept = { slot, project: { name: `${this.#name} (unfinished)`, ...takenFrom(ticked) } };
    rememberDraftId(slot.id);
    return keepAside(slot, this.#kept.project);
  }

  /** Its charts were not opened. It stays among the projects, and is given back, if it has any points. */
  async leave(): Promise<{ id: string; name: string } | undefined> {
    if (!this.#kept || !countPoints(this.#kept.project)) return this.discard();
    takeDraftId();
    return { id: this.#kept.slot.id, name: this.#kept.project.name };
  }

  async discard(): Promise<undefined> {
    takeDraftId();
    if (this.#kept) await discardAside(this.#kept.slot);
  }
}
