// The package gives its own TypeScript source as its types, and that does not compile under this project's settings.
export { default as Constrainautor } from '@kninnug/constrainautor';
