import { create } from 'zustand';

export const useSeriesDialog = create<{ open?: 'code' | 'fit' }>(() => ({}));

export const closeSeriesDialog = () => useSeriesDialog.setState({ open: undefined });
