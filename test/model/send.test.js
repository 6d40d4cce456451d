import { describeReplay } from './support/suite.js';

describeReplay('send');
