export const CULVERT_LOADERS = {};
