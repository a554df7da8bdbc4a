// Replays store these numbers, so they never change.

/** The left mouse button, or a finger on the screen. */
export const KEY_MOUSE_LEFT = 1;
/** The right mouse button. */
export const KEY_MOUSE_RIGHT = 2;
/** The middle mouse button. */
export const KEY_MOUSE_MIDDLE = 4;
/** Backspace. */
export const KEY_BACKSPACE = 8;
/** Tab. */
export const KEY_TAB = 9;
/** Return or Enter. */
export const KEY_RETURN = 13;
/** Another name for `KEY_RETURN`. */
export const KEY_ENTER = 13;
/** Escape. It opens the pause menu, unless the cart is asking about it. */
export const KEY_ESCAPE = 27;
/** The space bar. */
export const KEY_SPACE = 32;
/** Page Up. */
export const KEY_PAGEUP = 33;
/** Page Down. */
export const KEY_PAGEDOWN = 34;
/** End. */
export const KEY_END = 35;
/** Home. */
export const KEY_HOME = 36;
/** The left arrow. */
export const KEY_LEFT = 37;
/** The up arrow. */
export const KEY_UP = 38;
/** The right arrow. */
export const KEY_RIGHT = 39;
/** The down arrow. */
export const KEY_DOWN = 40;
/** Insert. */
export const KEY_INSERT = 45;
/** Delete. */
export const KEY_DELETE = 46;
/** 0 in the top row. */
export const KEY_0 = 48;
/** 1 in the top row. */
export const KEY_1 = 49;
/** 2 in the top row. */
export const KEY_2 = 50;
/** 3 in the top row. */
export const KEY_3 = 51;
/** 4 in the top row. */
export const KEY_4 = 52;
/** 5 in the top row. */
export const KEY_5 = 53;
/** 6 in the top row. */
export const KEY_6 = 54;
/** 7 in the top row. */
export const KEY_7 = 55;
/** 8 in the top row. */
export const KEY_8 = 56;
/** 9 in the top row. */
export const KEY_9 = 57;
/** The key where a US keyboard has A. */
export const KEY_A = 65;
/** The key where a US keyboard has B. */
export const KEY_B = 66;
/** The key where a US keyboard has C. */
export const KEY_C = 67;
/** The key where a US keyboard has D. */
export const KEY_D = 68;
/** The key where a US keyboard has E. */
export const KEY_E = 69;
/** The key where a US keyboard has F. */
export const KEY_F = 70;
/** The key where a US keyboard has G. */
export const KEY_G = 71;
/** The key where a US keyboard has H. */
export const KEY_H = 72;
/** The key where a US keyboard has I. */
export const KEY_I = 73;
/** The key where a US keyboard has J. */
export const KEY_J = 74;
/** The key where a US keyboard has K. */
export const KEY_K = 75;
/** The key where a US keyboard has L. */
export const KEY_L = 76;
/** The key where a US keyboard has M. */
export const KEY_M = 77;
/** The key where a US keyboard has N. */
export const KEY_N = 78;
/** The key where a US keyboard has O. */
export const KEY_O = 79;
/** The key where a US keyboard has P. */
export const KEY_P = 80;
/** The key where a US keyboard has Q. */
export const KEY_Q = 81;
/** The key where a US keyboard has R. */
export const KEY_R = 82;
/** The key where a US keyboard has S. */
export const KEY_S = 83;
/** The key where a US keyboard has T. */
export const KEY_T = 84;
/** The key where a US keyboard has U. */
export const KEY_U = 85;
/** The key where a US keyboard has V. */
export const KEY_V = 86;
/** The key where a US keyboard has W. */
export const KEY_W = 87;
/** The key where a US keyboard has X. */
export const KEY_X = 88;
/** The key where a US keyboard has Y. */
export const KEY_Y = 89;
/** The key where a US keyboard has Z. */
export const KEY_Z = 90;
/** 0 on the number pad. */
export const KEY_NUMPAD_0 = 96;
/** 1 on the number pad. */
export const KEY_NUMPAD_1 = 97;
/** 2 on the number pad. */
export const KEY_NUMPAD_2 = 98;
/** 3 on the number pad. */
export const KEY_NUMPAD_3 = 99;
/** 4 on the number pad. */
export const KEY_NUMPAD_4 = 100;
/** 5 on the number pad. */
export const KEY_NUMPAD_5 = 101;
/** 6 on the number pad. */
export const KEY_NUMPAD_6 = 102;
/** 7 on the number pad. */
export const KEY_NUMPAD_7 = 103;
/** 8 on the number pad. */
export const KEY_NUMPAD_8 = 104;
/** 9 on the number pad. */
export const KEY_NUMPAD_9 = 105;
/** F1. */
export const KEY_F1 = 112;
/** F2. */
export const KEY_F2 = 113;
/** F3. */
export const KEY_F3 = 114;
/** F4. */
export const KEY_F4 = 115;
/** F5. */
export const KEY_F5 = 116;
/** F6. */
export const KEY_F6 = 117;
/** F7. */
export const KEY_F7 = 118;
/** F8. */
export const KEY_F8 = 119;
/** F9. */
export const KEY_F9 = 120;
/** F10. */
export const KEY_F10 = 121;
/** F11. */
export const KEY_F11 = 122;
/** F12. */
export const KEY_F12 = 123;
/** The left Shift. */
export const KEY_LSHIFT = 160;
/** The right Shift. */
export const KEY_RSHIFT = 161;
/** The left Control. */
export const KEY_LCONTROL = 162;
/** The right Control. */
export const KEY_RCONTROL = 163;
/** The left Alt or Option. */
export const KEY_LALT = 164;
/** The right Alt or Option. */
export const KEY_RALT = 165;
/** The key where a US keyboard has a semicolon. */
export const KEY_SEMICOLON = 186;
/** The key where a US keyboard has =. */
export const KEY_EQUAL = 187;
/** The key where a US keyboard has a comma. */
export const KEY_COMMA = 188;
/** The key where a US keyboard has -. */
export const KEY_MINUS = 189;
/** The key where a US keyboard has a full stop. */
export const KEY_PERIOD = 190;
/** The key where a US keyboard has a slash. */
export const KEY_SLASH = 191;
/** The key where a US keyboard has a backquote. */
export const KEY_BACKQUOTE = 192;
/** The key where a US keyboard has [. */
export const KEY_LEFT_BRACKET = 219;
/** The key where a US keyboard has a backslash. */
export const KEY_BACKSLASH = 220;
/** The key where a US keyboard has ]. */
export const KEY_RIGHT_BRACKET = 221;
/** The key where a US keyboard has an apostrophe. */
export const KEY_APOSTROPHE = 222;
