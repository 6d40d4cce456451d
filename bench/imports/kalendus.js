// Both the timings and the size use this.
import '@jpahd/kalendus/themes/default.css';

export { default } from '@jpahd/kalendus';
