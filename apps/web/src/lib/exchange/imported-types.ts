export const IMPORTED_TYPES = '.dxf,.csv,.tsv,.txt,.xlsx,.sec,.xyz,.dat,.asc';
