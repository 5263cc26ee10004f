import { create } from 'zustand';

/** How many searches wait for the recogniser. */
export const useLooking = create(() => ({ waiting: 0 }));

/** What to say while any does. */
export const useLookingText = () => useLooking(({ waiting }) => (waiting ? 'Looking at the figure…' : undefined));
