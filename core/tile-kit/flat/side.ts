export const SIDE = 50;
