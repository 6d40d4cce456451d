// A Web Test Runner reporter that writes the counts in the shape of Vitest's JSON report.
import { mkdirSync, writeFileSync } from 'node:fs';

const testsOf = (suite) => (suite ? [...suite.tests, ...suite.suites.flatMap(testsOf)] : []);

export const countsReporter = () => ({
  onTestRunFinished({ sessions }) {
    const tests = sessions.flatMap((session) => testsOf(session.testResults)).filter((test) => !test.skipped);
    const numPassedTests = tests.filter((test) => test.passed).length;
    const crashes = sessions.filter((session) => session.errors.length).length;
    const numFailedTests = tests.length - numPassedTests + crashes;
    console.log(`In the browser: ${numPassedTests} passed, ${numFailedTests} failed`);
    mkdirSync('.cache/results', { recursive: true });
    writeFileSync('.cache/results/suite.json', JSON.stringify({ numPassedTests, numFailedTests }));
  },
});
