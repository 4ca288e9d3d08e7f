/** Returns 10 random letters and digits, so that the host and the frame can each make ids without a clash. */
export function freshId(): string {
  let id = String.fromCharCode(97 + Math.floor(Math.random() * 26));
  while (id.length < 10) id += Math.floor(Math.random() * 36).toString(36);
  return id;
}
