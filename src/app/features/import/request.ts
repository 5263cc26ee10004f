// A table on its way in. It is shown as it was read, and nothing changes until the user agrees.
import { create } from 'zustand';
import type { TextTable } from '../../../formats/table/read.ts';
import type { Role } from '../../../formats/table/roles.ts';

export interface TableRequest {
  readonly title: string;
  readonly text: string;
  /** Those that are of use. */
  readonly roles: readonly Role[];
  /** Throws a FileError that names the cause. */
  readonly prepare: (table: TextTable) => { readonly summary: string; readonly take: () => void };
}

/** Several files may be dropped at once. */
export const useTableRequest = create<{ requests: readonly TableRequest[] }>(() => ({ requests: [] }));

export const previewTable = (request: TableRequest) =>
  useTableRequest.setState(({ requests }) => ({ requests: [...requests, request] }));

export const closePreview = () => useTableRequest.setState(({ requests }) => ({ requests: requests.slice(1) }));
