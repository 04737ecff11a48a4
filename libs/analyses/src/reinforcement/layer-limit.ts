/** The most layers of reinforcement in one design. */
export const MOST_LAYERS = 100;
