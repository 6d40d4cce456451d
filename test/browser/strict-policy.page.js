// Runs in a frame with a strict Content Security Policy, and lists what the policy blocks.
import 'statecal';

window.violations = [];
document.addEventListener('securitypolicyviolation', (event) => window.violations.push(event.effectiveDirective));
