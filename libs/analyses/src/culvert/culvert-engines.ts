export const CULVERT_ENGINES = {};
