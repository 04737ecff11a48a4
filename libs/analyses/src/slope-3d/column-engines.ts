export const COLUMN_ENGINES = {};
