export const COLUMN_SCHEMAS = [] as const;

export const COLUMN_KINDS = {};
