// Stands in for the hosted viewer.
import { createBrowserReceiver } from '@statelyai/inspect';

window.received = [];
createBrowserReceiver().subscribe((event) => window.received.push(event));
