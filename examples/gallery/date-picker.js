/* global flatpickr */
// An ordinary date picker, which knows nothing of Bellwire. It adds its calendar to the body.
flatpickr('#day', { allowInput: true, disableMobile: true });
