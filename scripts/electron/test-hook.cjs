// The test harness loads this ahead of the app, with --require, so that nothing slips out during start-up.
// eslint-disable-next-line @typescript-eslint/no-require-imports -- --require takes only CommonJS
const { app, shell } = require('electron');

// The app would take this file for a photo to import.
process.argv.splice(process.argv.indexOf('--require'), 2);

globalThis.openedUrls = [];
shell.openExternal = async (url) => void globalThis.openedUrls.push(url);

// A session downloads a dictionary for each of its languages, even with the checker off.
app.on('session-created', (session) => {
  session.setSpellCheckerLanguages([]);
  session.setSpellCheckerEnabled(false);
});
