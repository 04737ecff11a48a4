export const COLUMN_LOADERS = {};
