export function joinBytes(parts: readonly Uint8Array[]): Uint8Array {
  const whole = new Uint8Array(parts.reduce((length, part) => length + part.length, 0));
  let offset = 0;
  for (const part of parts) {
    whole.set(part, offset);
    offset += part.length;
  }
  return whole;
}

declare function btoa(binary: string): string;

/** This is a multiple of 3, so that no piece but the last is padded. */
const BASE64_STEP_BYTES = 3 * 4096;

export function toBase64(bytes: Uint8Array): string {
  const pieces: string[] = [];
  for (let at = 0; at < bytes.length; at += BASE64_STEP_BYTES)
    pieces.push(
      btoa(Reflect.apply(String.fromCharCode, undefined, bytes.subarray(at, at + BASE64_STEP_BYTES))),
    );
  return pieces.join('');
}
