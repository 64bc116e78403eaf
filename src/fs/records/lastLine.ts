/** No line end or byte-order mark is longer. */
export const TAIL = 3;

/** Whether a file of `size` bytes, whose last bytes are `tail`, has a last line without a line end. */
export function endsInMidLine(tail: Buffer, size: number, encode: (text: string) => Uint8Array): boolean {
  const endsIn = (bytes: Uint8Array): boolean => tail.subarray(-bytes.length).equals(bytes);
  const isOnlyBom = size <= TAIL && /^(efbbbf|fffe|feff)$/.test(tail.toString('hex'));
  return !isOnlyBom && !endsIn(encode('\n')) && !endsIn(encode('\r'));
}
