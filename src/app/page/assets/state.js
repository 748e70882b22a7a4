// What the page knows: the session's last view, and what the reviewer is looking at.

/** @import { Mark, Problem, Reply, Request, Review, Standing, View } from "./types.js" */
import { send } from "./session.js";
import { recall, remember } from "./tab.js";

/** The worst first. Most marks have an open question, and that must not hide the few to be reviewed. */
export const URGENCY = /** @type {const} */ (["e", "f", "r", "m", "w", "d", "p", "n"]);
const MOST_KEPT = 40;
const STORE = "place";

/** Where the reviewer is. Marks are kept by name, since a step may change their indexes. */
const START = {
  step: "read",
  look: "drawing",
  chosen: /** @type {Mark[]} */ ([]),
  finding: /** @type {{rule: string, part: string, mark: Mark} | null} */ (null),
  hidesTable: false,
  /** Who accepted the last waiver. */
  waivedBy: "",
  /** The keys of the questions whose usual answer the reviewer has turned down. */
  unticked: /** @type {string[]} */ ([]),
};

export const state = {
  ...START,
  view: /** @type {View | null} */ (null),
  /** The last step, or why there was none. */
  status: /** @type {{step?: string, effect?: string | null, problems?: Problem[]}} */ ({}),
  /** By subject: the worst of its findings. */
  standings: /** @type {Standing[]} */ ([]),
};

let draw = () => {};
let revision = 0;
let waiting = 0;
/** @type {Promise<unknown>} */
let queue = Promise.resolve();
/** @type {Map<string, number>} */
let indexes = new Map();
/** @type {Map<string, {version: unknown, reply?: unknown}>} */
const kept = new Map();

/** @param {() => void} drawAll */
export async function begin(drawAll) {
  draw = drawAll;
  Object.assign(state, recall(STORE));
  change({ status: { step: "Starting…" } });
  await perform({ ask: "view" });
}

/** @param {Partial<typeof state>} changes */
export function change(changes) {
  const place = Object.entries(Object.assign(state, changes)).filter(([key]) => key in START);
  remember(STORE, Object.fromEntries(place));
  draw();
}

/**
 * Requests go one at a time, so that the last view to arrive is the true one.
 * @template T @param {Request} request @returns {Promise<Partial<T> & Reply>}
 */
export function ask(request) {
  const lost = { message: "joistcheck is no longer running", fix: "Start it again, and open the plan that you saved" };
  const reply = queue.then(() => send(JSON.stringify(request))).then(JSON.parse, () => ({ problems: [lost] }));
  queue = reply;
  return busyWith(reply);
}

/**
 * Marks the page as busy until some work is done.
 * @template T @param {Promise<T>} work
 */
export function busyWith(work) {
  const count = (/** @type {number} */ more) => (document.body.ariaBusy = String((waiting += more) > 0));
  count(1);
  // Whoever waits for it draws the result, and may ask for more, before the page is said to be at rest.
  return work.finally(() => setTimeout(() => count(-1)));
}

/**
 * Takes a step, and gives the reasons if it is refused.
 * @param {Request} request @param {() => void} [before] What to do once it is taken, before the page is drawn.
 */
export async function act(request, before) {
  const { view, step, effect, problems } = await ask(request);
  if (!view) return problems ?? [];
  const isNew = !view.review || (state.view !== null && !state.view.review);
  revision += 1;
  state.view = view;
  index(view.review);
  const isThere = (/** @type {Mark} */ mark) => indexOf(mark) !== undefined;
  state.chosen = state.chosen.filter(isThere);
  if (state.finding && !isThere(state.finding.mark)) state.finding = null;
  before?.();
  change({ ...(isNew ? { ...START, waivedBy: state.waivedBy } : {}), status: { step, effect } });
  return [];
}

/**
 * The same, for a step with no form of its own to be refused in.
 * @param {Request} request @param {() => void} [before]
 */
export async function perform(request, before) {
  const problems = await act(request, before);
  if (problems.length > 0) change({ status: { problems } });
}

/**
 * The reply to a request that changes nothing. Until it arrives this gives the one before, and then the page is drawn.
 * @template T @param {Request} request @param {unknown} version @returns {(Partial<T> & Reply) | undefined}
 */
export function fetched(request, version = revision) {
  const key = JSON.stringify(request);
  const known = kept.get(key) ?? { version: undefined };
  kept.delete(key);
  kept.set(key, known);
  [...kept.keys()].slice(0, -MOST_KEPT).forEach((old) => kept.delete(old));
  if (known.version !== version) {
    known.version = version;
    void ask(request).then((reply) => {
      known.reply = reply;
      draw();
    });
  }
  return /** @type {(Partial<T> & Reply) | undefined} */ (known.reply);
}

/** @param {Review | null} review */
function index(review) {
  indexes = new Map(review?.subjects.map(({ kind, mark }, at) => [`${kind} ${mark}`, at]));
  state.standings = review?.subjects.map(() => "n") ?? [];
  for (const standing of URGENCY.toReversed()) {
    for (const clause of review?.clauses.filter((each) => each.standing === standing) ?? []) {
      clause.subjects.forEach((subject) => (state.standings[subject] = standing));
    }
  }
}

/** @param {Mark} mark */
export const indexOf = (mark) => indexes.get(mark.join(" "));

/** @param {number} subject @returns {Mark} */
export function markOf(subject) {
  const { kind = "", mark = "" } = state.view?.review?.subjects[subject] ?? {};
  return [kind, mark];
}

export const chosenSubjects = () => new Set(state.chosen.flatMap((mark) => indexOf(mark) ?? []));

/**
 * Choosing members shows their findings, unless the reviewer is answering or deciding for them.
 * @param {Iterable<number>} subjects
 */
export function choose(subjects) {
  const chosen = [...subjects].map(markOf);
  const stays = chosen.length === 0 || ["questions", "decide"].includes(state.step);
  change({ chosen, finding: null, step: stays ? state.step : "findings" });
}

/** @param {number} subject */
export function toggle(subject) {
  const chosen = chosenSubjects();
  if (!chosen.delete(subject)) chosen.add(subject);
  choose(chosen);
}

/**
 * The open finding's clause, with the other subjects that stand as it does.
 * @param {Review} review
 */
export function openClause(review) {
  const { finding } = state;
  const subject = finding && state.step === "findings" ? indexOf(finding.mark) : undefined;
  if (!finding || subject === undefined) return undefined;
  const own = review.clauses.filter((clause) => clause.rule === finding.rule && clause.subjects.includes(subject));
  return own.find((clause) => clause.part === finding.part) ?? own[0];
}

/**
 * The subjects to pick out in the drawing and the table, and the one to bring into sight.
 * @param {Review} review
 */
export function inFocus(review) {
  const [clause, chosen] = [openClause(review), chosenSubjects()];
  if (clause && state.finding) return { all: new Set(clause.subjects), first: indexOf(state.finding.mark) };
  return { all: chosen, first: [...chosen].at(-1) };
}
