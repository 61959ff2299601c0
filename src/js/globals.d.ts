/** The text of style/element.css, which the build puts in. */
declare const STYLE_SHEET: string;
/** The text of python-worker.js, and in that the recorder's files by name. */
declare const PYTHON_WORKER: string;
declare const RECORDER: Record<string, string>;
/** The size of Pyodide's files together. */
declare const PYTHON_BYTES: number;
/** The files that lcs-lab-standalone.js holds. */
declare const HELD: Record<string, string>;
