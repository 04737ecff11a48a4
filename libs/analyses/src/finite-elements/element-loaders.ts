export const ELEMENT_LOADERS = {};
