export * from './button_codes.ts';
export * from './buttons.ts';
export * from './key_codes.ts';
export * from './keys.ts';
