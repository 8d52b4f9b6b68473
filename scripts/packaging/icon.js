// After editing resources/icon.svg, `node scripts/packaging/icon.js` draws resources/icon.png again.
import { fileURLToPath } from 'node:url';
import { projectPath } from '../lib/project.js';

/**
 * @param {number} size in pixels
 * @param {string} file the PNG to write
 */
export async function drawIcon(size, file) {
  const { default: sharp } = await import('sharp');
  await sharp(projectPath('resources', 'icon.svg')).resize(size).png({ compressionLevel: 9 }).toFile(file);
}

if (process.argv[1] === fileURLToPath(import.meta.url))
  await drawIcon(512, projectPath('resources', 'icon.png'));
