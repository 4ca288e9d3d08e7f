/** A token is `rt_`, the room's id and a secret, all in hexadecimal. */
const TOKEN = /^rt_([\da-f]{20})[\da-f]{40}$/;

export const roomIdOf = (token: string): string | undefined => TOKEN.exec(token)?.[1];

/** `random` gives that many random hexadecimal digits. */
export const newRoomId = (random: (digits: number) => string): string => random(20);
export const newToken = (roomId: string, random: (digits: number) => string): string =>
  `rt_${roomId}${random(40)}`;
