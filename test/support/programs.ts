import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { describe, test } from 'vitest';

const PROGRAMS = {
  chromium: { names: ['chromium', 'chromium-browser', 'google-chrome'], debianPackage: 'chromium' },
  mosquitto: { names: ['mosquitto'], debianPackage: 'mosquitto' },
  mosquitto_pub: { names: ['mosquitto_pub'], debianPackage: 'mosquitto-clients' },
  influxd: { names: ['influxd'], debianPackage: 'influxdb' },
};

export type Program = keyof typeof PROGRAMS;

export function findProgram(program: Program): string | undefined {
  const folders = [...(process.env.PATH ?? '').split(delimiter), '/usr/sbin', '/usr/local/sbin'];
  return PROGRAMS[program].names.flatMap((name) => folders.map((folder) => join(folder, name))).find(existsSync);
}

/** A suite that is given the program's path. Without the program it is skipped, and under CI it fails. */
export function describeWith(program: Program, title: string, suite: (path: string) => void): void {
  const path = findProgram(program);
  describe(title, () => {
    if (path) return suite(path);
    const cure = `${program} is missing: install it, on Debian with "apt install ${PROGRAMS[program].debianPackage}"`;
    if (!process.env.CI) process.stderr.write(`Skipping "${title}". ${cure}\n`);
    test(`needs ${program}`, ({ skip }) => {
      if (process.env.CI) throw new Error(cure);
      skip(cure);
    });
  });
}
