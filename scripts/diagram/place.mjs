// Has ELK lay out a graph in several ways, and keeps the one that suits a narrow panel best.
import ELK from 'elkjs';

/** What the demo's panel, and a phone, leave for a drawing. */
const ROOM = 350;
const LINE = 14;
const TITLE = 24;
const PADDING = 7;

const elk = new ELK();

/** Arial's widths, near enough: the inspector fits each text to its frame. */
const shareOf = (letter) =>
  /[ijl]/.test(letter) ? 0.23 : /[ .,ftrI[\]]/.test(letter) ? 0.3 : /[mwA-Z↻→]/.test(letter) ? 0.76 : 0.55;
const widthOf = (text, size) => Math.ceil([...text].reduce((sum, letter) => sum + shareOf(letter) * size, 4));

/** Labels, one beneath the other. */
function blockOf(labels) {
  const lines = labels.flatMap(({ except, ...label }) => [label, ...(except ? [{ ...label, text: except }] : [])]);
  return {
    width: Math.max(0, ...lines.map(({ text }) => widthOf(text, 11))),
    height: lines.length * LINE,
    at: (x, y, owner) =>
      lines.map((line, index) => ({ ...line, owner, frame: [x, y + index * LINE, widthOf(line.text, 11), LINE] })),
  };
}

const emptyPicture = () => ({ width: 0, height: 0, boxes: [], arrows: [], labels: [] });

/** Copies one picture into another. */
function paste(picture, { boxes, arrows, labels }, left, top) {
  const moved = ({ frame: [x, y, ...size], ...rest }) => ({ ...rest, frame: [x + left, y + top, ...size] });
  const ownerOf = ({ owner }) => (typeof owner === 'number' ? owner + picture.arrows.length : owner);
  picture.boxes.push(...boxes.map(moved));
  picture.labels.push(...labels.map((label) => ({ ...moved(label), owner: ownerOf(label) })));
  picture.arrows.push(
    ...arrows.map(({ text, points }) => ({ text, points: points.map(([x, y]) => [x + left, y + top]) })),
  );
}

/** A state's box, with its name, its notes and its children. */
async function pictureOf(state) {
  const { kind, id, name, isInitial = false } = state;
  const [inner, notes] = [await placeChildren(state, ROOM / 3), blockOf(state.notes)];
  const top = kind === 'cluster' ? PADDING : TITLE;
  const nameWidth = kind === 'cluster' ? 0 : widthOf(name, 13) + (isInitial ? 10 : 0);
  const width = Math.max(nameWidth, notes.width, inner.width) + 2 * PADDING;
  const height = top + inner.height + notes.height + (inner.height + notes.height ? PADDING : 0);
  const picture = { ...emptyPicture(), width, height };
  picture.boxes.push({ kind, id, name, isInitial, frame: [0, 0, width, height] });
  picture.labels.push(...notes.at(PADDING, top + inner.height + 2, id));
  paste(picture, inner, PADDING, top);
  return picture;
}

const SPACING = {
  'elk.padding': '[top=2,left=2,bottom=2,right=2]',
  'elk.spacing.nodeNode': 10,
  'elk.spacing.edgeNode': 8,
  'elk.spacing.edgeEdge': 7,
  'elk.spacing.edgeLabel': 1,
  'elk.layered.spacing.nodeNodeBetweenLayers': 10,
  'elk.layered.spacing.edgeNodeBetweenLayers': 10,
  'elk.layered.spacing.edgeEdgeBetweenLayers': 6,
};

const CHOICES = {
  'elk.layered.compaction.postCompaction.strategy': ['NONE', 'LEFT'],
  'elk.direction': ['RIGHT', 'DOWN'],
  'elk.layered.cycleBreaking.strategy': ['MODEL_ORDER', 'GREEDY'],
  'elk.layered.nodePlacement.strategy': ['NETWORK_SIMPLEX', 'BRANDES_KOEPF'],
  'elk.layered.edgeLabels.centerLabelPlacementStrategy': ['MEDIAN_LAYER', 'HEAD_LAYER', 'SPACE_EFFICIENT_LAYER'],
};

const WAYS = Object.entries(CHOICES).reduce(
  (ways, [name, values]) => ways.flatMap((way) => values.map((value) => ({ ...way, [name]: value }))),
  [{ 'elk.algorithm': 'layered' }],
);

const PACKED = { 'elk.algorithm': 'box', 'elk.aspectRatio': 0.8, 'elk.spacing.nodeNode': 4 };

/** Too wide means smaller text, which is worse than scrolling. */
const costOf = ({ width, height, edges }, room) =>
  5 * Math.max(0, width - room) + height + 4 * edges.flatMap(({ sections }) => sections[0].bendPoints ?? []).length;

/** What is inside a state. */
export async function placeChildren({ children, arrows }, room = ROOM) {
  if (!children.length) return emptyPicture();
  const pictures = await Promise.all(children.map(pictureOf));
  const blocks = arrows.map(({ labels }) => blockOf(labels));
  const attempt = (way) =>
    elk.layout({
      id: 'root',
      layoutOptions: { ...SPACING, ...way },
      children: children.map(({ id }, index) => ({ id, width: pictures[index].width, height: pictures[index].height })),
      edges: arrows.map(({ from, to }, index) => {
        const { width, height } = blocks[index];
        const label = { text: 'label', width, height, layoutOptions: { 'elk.edgeLabels.inline': true } };
        return { id: String(index), sources: [from], targets: [to], labels: [label] };
      }),
    });
  const attempts = await Promise.all((arrows.length ? WAYS : [PACKED]).map(attempt));
  const [best] = attempts.sort((a, b) => costOf(a, room) - costOf(b, room));

  const picture = { ...emptyPicture(), width: Math.ceil(best.width), height: Math.ceil(best.height) };
  const nameOf = (id) => children.find((child) => child.id === id).name;
  best.edges.forEach(({ sections: [{ startPoint, bendPoints = [], endPoint }], labels: [label] }, index) => {
    const { from, to, labels } = arrows[index];
    const events = labels.map(({ text, except }) => (except ? `${text} (${except})` : text));
    picture.arrows.push({
      text: `${nameOf(from)} to ${nameOf(to)} on ${events.join(', ')}`,
      points: [startPoint, ...bendPoints, endPoint].map(({ x, y }) => [Math.round(x), Math.round(y)]),
    });
    const lines = blocks[index].at(Math.round(label.x), Math.round(label.y), index);
    for (const { frame } of lines) frame[0] += Math.round((label.width - frame[2]) / 2);
    picture.labels.push(...lines);
  });
  best.children.forEach(({ x, y }, index) => paste(picture, pictures[index], Math.round(x), Math.round(y)));
  return picture;
}
