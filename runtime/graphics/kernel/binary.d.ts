/** The WebAssembly that the build assembles from `source.ts`, a character a byte: base64 would compress far worse. */
declare const binary: string;
export default binary;
