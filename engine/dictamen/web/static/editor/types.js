// The shapes of what the editor's scripts pass to each other.

/**
 * @typedef {number[]} Point x and y, in the project's units.
 * @typedef {(string | number)[]} Path Keys and positions, from the project down.
 * @typedef {Record<string, any>} Row A record of the project, as it was typed.
 * @typedef {{ kind: string, path: Path, row: Row, points: Point[] }} Thing
 * @typedef {{ storey: string, roof: boolean }} Plan A storey's plan, or that of the roof over it.
 * @typedef {{ place: string, text: string, path: Path }} Problem
 * @typedef {{ start: number, end: number, tone: string, text: string }} Pier
 * @typedef {{ tone: string, text: string, whole: string, piers: Pier[] }} Mark
 */

/**
 * @typedef {object} Verdict
 * @property {Problem[]} problems
 * @property {Record<string, Mark>} [marks]
 * @property {{ zones: string[], fills: boolean, unset?: boolean, trouble?: string }} [usual]
 * @property {string} [wind] Why the wind is asked for, if it is.
 */

/**
 * @typedef {object} State
 * @property {Row} project
 * @property {Record<string, Row>} underlays
 * @property {string} storey
 * @property {boolean} roof Whether the plan in view is that of the roof, over the top storey.
 * @property {Path[]} selected
 * @property {string} tool
 * @property {string} tab
 * @property {Verdict | null} verdict
 * @property {Set<string>} asked
 */

/**
 * @typedef {object} Gathering
 * @property {(points: Point[]) => Point[]} take
 * @property {(points: Point[]) => unknown} [sketch]
 * @property {(from: Point, typed: string, arrow: Point, pointer: Point) => Point} [typedPoint]
 * @property {boolean} [square]
 */

export {};
