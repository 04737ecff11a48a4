export const ELEMENT_SCHEMAS = [] as const;

export const ELEMENT_KINDS = {};
