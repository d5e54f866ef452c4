export const decimalsOf = (figure: string): number => /\d[,.](\d+)/.exec(figure)?.[1]?.length ?? 0;

/** Only for comparing printed figures; no amount is worked out from it. */
export const sizeOf = (figure = ""): number => Number.parseFloat(figure.replaceAll(" ", "").replace(",", "."));

const [LEAST_PEERS, NEARLY_ALL] = [4, 0.85];

/** Whether nearly all of a figure's peers have one decimal more. Every model may overlook a 1 that leans on a comma. */
export function lacksDecimals(figure: string, peers: string[]): boolean {
  const longer = peers.filter((peer) => decimalsOf(peer) === decimalsOf(figure) + 1);
  return decimalsOf(figure) > 0 && longer.length >= Math.max(LEAST_PEERS, NEARLY_ALL * peers.length);
}
