export const CULVERT_SCHEMAS = [] as const;

export const CULVERT_KINDS = {};
