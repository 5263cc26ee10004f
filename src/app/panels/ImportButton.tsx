export const ImportButton = () => null;
