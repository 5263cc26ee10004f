import { create } from 'zustand';

export type DataSetPage = 'columns' | 'units' | 'metafor' | 'nonmem';

/** Without a page, the dialog is closed. */
export const useDataSetDialog = create<{ page?: DataSetPage }>(() => ({}));

export const showDataSet = (page?: DataSetPage) => useDataSetDialog.setState({ page });
