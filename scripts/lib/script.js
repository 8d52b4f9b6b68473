/** A failure whose message tells the user what to do, so it is shown without a stack. */
export class SetupError extends Error {
  /**
   * @param {string} message
   * @param {number} [exitCode]
   */
  constructor(message, exitCode = 1) {
    super(message);
    this.exitCode = exitCode;
  }
}

/**
 * Progress goes to standard error, as standard output belongs to the commands.
 * @param {string} message
 */
export const say = (message) => console.error(message);

/**
 * Vite and Electron's installer `require` ES modules, which came in 20.19 and 22.12 but never in 21.
 * @param {string} version
 */
export function checkNodeVersion(version) {
  const [major, minor] = version.split('.').map(Number);
  if ((major === 20 && minor >= 19) || (major === 22 && minor >= 12) || major > 22) return;
  throw new SetupError(
    `Proofsheet needs Node 20.19 or a later 20, or Node 22.12 or newer. This is Node ${version}.`,
  );
}

/**
 * Runs the body of a script, whose result is the exit status.
 * @param {() => Promise<number>} body
 */
export async function runScript(body) {
  try {
    checkNodeVersion(process.versions.node);
    process.exitCode = await body();
  } catch (error) {
    if (!(error instanceof SetupError)) throw error;
    say(error.message);
    process.exitCode = error.exitCode;
  }
}
