declare module 'jstat' {
  const jStat: {
    readonly normal: { inv(share: number, mean: number, sd: number): number };
    readonly studentt: { inv(share: number, degrees: number): number };
  };
  export default jStat;
}
