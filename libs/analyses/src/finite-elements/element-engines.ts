export const ELEMENT_ENGINES = {};
