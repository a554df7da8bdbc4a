#!/usr/bin/env node
import { cac } from 'cac';
import { UserError } from './errors.ts';

const cli = cac('jamcart');
cli
  .command('run [cart]')
  .option('--frames <n>', '')
  .option('--keys <script>', '')
  .option('--seed <n>', '')
  .option('--png <file>', '')
  .action(async (cart = '.', flags) => (await import('./commands/run.ts')).run(cart, flags));
cli.parse(process.argv, { run: false });
try {
  await cli.runMatchedCommand();
} catch (error) {
  console.error(error instanceof UserError ? error.message : error);
  process.exitCode = 1;
}
