export const IMPORTED_TYPES = '.dxf,.xml,.landxml,.obj,.csv,.tsv,.txt,.xlsx,.sec,.xyz,.dat,.asc';
