export const CurvePanel = () => null;
