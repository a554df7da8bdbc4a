/** The WebAssembly that the build assembles from `source.ts`, in base64. */
declare const base64: string;
export default base64;
