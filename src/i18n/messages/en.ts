// English as a whole. It is built in, and each part loads with the code that shows it.
import { agendaEnglish } from '../english/agenda.js';
import { bookingEnglish } from '../english/booking.js';
import { editingEnglish } from '../english/editing.js';
import { timeGridEnglish } from '../english/time-grid.js';
import type { Messages } from '../messages.js';

export default Object.assign(timeGridEnglish, agendaEnglish, bookingEnglish, editingEnglish) satisfies Messages;
