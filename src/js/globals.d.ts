/** The text of style/element.css, which the build puts in. */
declare const STYLE_SHEET: string;
