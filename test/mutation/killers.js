// One file, because Vitest loads the chart anew for each file and each mutant. The quickest come first.
import '../unit/edit-region.test.js';
import '../unit/chart-scheduling.test.js';
import '../released/chart.node.test.js';
import '../unit/machine.test.js';
import '../unit/model-paths.test.js';
import '../unit/selection.test.js';
