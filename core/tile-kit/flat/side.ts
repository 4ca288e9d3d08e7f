/** The usual length of a side of a regular polygon, and of an edge of a solid. */
export const SIDE_PX = 50;
