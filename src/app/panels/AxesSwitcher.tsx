export const AxesSwitcher = () => null;
