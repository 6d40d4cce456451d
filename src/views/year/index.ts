// The year view loads on first use.
export { yearStyles as baseStyles } from './styles.js';
export { yearTemplate as template } from './template.js';
