export const VERSION = '5.2.0';
