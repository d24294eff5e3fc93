import { readdirSync } from 'node:fs';
import { homedir } from 'node:os';
import { posix, win32 } from 'node:path';
import { InputError } from '../../input-error.js';
import { ENGINE_VERSION, isExpectedVersion } from '../../simulate/engine.js';
import { statOf } from '../stat.js';

/** What the search needs to know of the computer. */
export interface Computer {
  platform: string;
  env: Readonly<Record<string, string | undefined>>;
  home: string;
  isFile(path: string): boolean;
  /** The names in a folder. None if it cannot be read. */
  namesIn(folder: string): string[];
}

export function thisComputer(env: Computer['env']): Computer {
  return {
    platform: process.platform,
    env,
    home: homedir(),
    isFile: (path) => statOf(path)?.isFile() === true,
    namesIn(folder) {
      try {
        return readdirSync(folder);
      } catch {
        return [];
      }
    },
  };
}

const WHERE_TO_GET = `Install EnergyPlus ${ENGINE_VERSION} from https://energyplus.net/downloads, or give --energyplus the path of its program.`;

/** Windows knows no letter case in the names of variables, but a copy of them does. */
function variable({ env }: Computer, name: string): string | undefined {
  return env[name] ?? Object.entries(env).find(([key]) => key.toUpperCase() === name)?.[1];
}

/** The folders in which the installers make one such as EnergyPlusV26-1-0 or EnergyPlus-26-1-0. */
function installRoots(computer: Computer): string[] {
  const { platform, home } = computer;
  if (platform === 'darwin') return ['/Applications', posix.join(home, 'Applications')];
  if (platform !== 'win32') return ['/usr/local', '/opt', posix.join(home, '.local')];
  const drives = new Set([`${variable(computer, 'SYSTEMDRIVE') ?? 'C:'}\\`, 'C:\\']);
  return [...drives, ...['PROGRAMFILES', 'LOCALAPPDATA'].flatMap((name) => variable(computer, name) ?? [])];
}

/** Our own version first, and then the newest. */
function installFolders(computer: Computer, path: typeof posix): string[] {
  return installRoots(computer)
    .flatMap((root) =>
      computer.namesIn(root).flatMap((name) => {
        const [, major, minor] = /^EnergyPlus[-V](\d+)[-.](\d+)/i.exec(name) ?? [];
        const rank = isExpectedVersion(`${major}.${minor}`) ? 1e6 : 100 * Number(major) + Number(minor);
        return major === undefined ? [] : { folder: path.join(root, name), rank };
      }),
    )
    .sort((a, b) => b.rank - a.rank)
    .map(({ folder }) => folder);
}

/** The full path of the program. `given` is a program, the folder that holds it, or a name on the path. */
export function findEngine(given: string | undefined, computer: Computer): string {
  const isWindows = computer.platform === 'win32';
  const path = isWindows ? win32 : posix;
  const named = (name: string): string => (isWindows && !/\.exe$/i.test(name) ? `${name}.exe` : name);
  // A relative entry would let the folder of a model bring its own program.
  const onPath = (variable(computer, 'PATH') ?? '')
    .split(path.delimiter)
    .map((folder) => folder.replaceAll('"', ''))
    .filter((folder) => path.isAbsolute(folder));
  const within = (folders: readonly string[], name = 'energyplus'): string[] =>
    folders.map((folder) => path.join(folder, named(name)));
  const candidates =
    given === undefined
      ? within([...onPath, ...installFolders(computer, path)])
      : [
          given,
          named(given),
          ...within([given]),
          ...(path.basename(given) === given ? within(onPath, given) : []),
        ];
  const found = candidates.find((candidate) => computer.isFile(candidate));
  if (found !== undefined) return path.resolve(found);
  throw given === undefined
    ? new InputError('EnergyPlus is not on the path, nor in its usual install folders.', WHERE_TO_GET)
    : new InputError('There is no such program.', WHERE_TO_GET, { file: given });
}
