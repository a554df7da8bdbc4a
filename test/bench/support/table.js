let tables = 0;

/** Prints a row of a Markdown table. */
export const table_row = (...cells) => console.log(`| ${cells.join(' | ')} |`);

/** Starts a Markdown table whose first column is names and whose others are figures. */
export function table_start(title, ...columns) {
  if (tables++) console.log();
  table_row(title, ...columns);
  table_row('---', ...columns.map(() => '---:'));
}

/** `value` with thousands separators and `decimals` places. What was not measured is left blank. */
export const figure = (value, decimals = 0) =>
  Number.isFinite(value)
    ? value.toLocaleString('en-US', { minimumFractionDigits: decimals, maximumFractionDigits: decimals })
    : '';
