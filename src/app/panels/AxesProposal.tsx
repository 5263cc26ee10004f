export const AxesProposal = () => null;
