import { parseArgs } from 'node:util';
import { messageOf } from '../core/base/error.ts';
import { mapValues, own } from '../core/base/json.ts';
import { VERSION } from '../core/version.ts';
import { type Command, printable, UsageError } from './command.ts';
import { keys } from './keys.ts';
import { lesson } from './lesson.ts';
import { render } from './render.ts';
import { rooms } from './rooms.ts';
import { scorm } from './scorm.ts';
import { serve } from './serve.ts';

const COMMANDS: Record<string, Command> = { serve, render, scorm, lesson, keys, rooms };

const table = (rows: string[][]): string =>
  rows.map(([left = '', right]) => `  ${left.padEnd(24)}${right}`).join('\n');

function helpOf(command: Command | undefined): string {
  if (!command) {
    const rows = Object.entries(COMMANDS).map(([name, { about }]) => [name, about]);
    return `Usage: polypad COMMAND [options]\n\n${table(rows)}\n\npolypad COMMAND --help has its options, and polypad --version the version.`;
  }
  const rows = Object.entries(command.options).map(([name, { short, value = '', help }]) => [
    `${short ? `-${short}, ` : ''}--${name} ${value}`,
    help,
  ]);
  return `Usage: polypad ${command.usage}\n\n${command.about}\n\n${table(rows)}`;
}

const [name = '--help', ...args] = process.argv.slice(2);
const command = own(COMMANDS, name);

try {
  if (name === '--version' || name === '-v') console.log(VERSION);
  else if ([name, ...args].some((arg) => arg === '--help' || arg === '-h') || name === 'help')
    console.log(helpOf(command));
  else if (!command) throw new UsageError(`There is no command "${name}".`);
  else {
    const options = mapValues(command.options, ({ value, help, ...rest }) => ({
      ...rest,
      type: value ? ('string' as const) : ('boolean' as const),
    }));
    const { positionals, values } = parseArgs({ args, options, allowPositionals: true });
    await command.run(positionals, values as Record<string, boolean>);
  }
} catch (error) {
  const isMisuse =
    error instanceof UsageError || /^ERR_PARSE_ARGS/.test((error as { code?: string }).code ?? '');
  console.error(`polypad: ${printable(messageOf(error))}${isMisuse ? `\n\n${helpOf(command)}` : ''}`);
  process.exit(isMisuse ? 2 : 1);
}
