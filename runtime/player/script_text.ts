// `</` could end a script element, and `<!` could stop it from ending. Each gets a backslash put in it, as does
// any that already has some, so that taking one out gives back exactly the same text.

export const script_text_escape = (text: string): string => text.replace(/<(\\*[/!])/g, '<\\$1');
export const script_text_unescape = (text: string): string => text.replace(/<\\(\\*[/!])/g, '<$1');
