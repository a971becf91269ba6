import { readFileSync } from 'node:fs';
import { deflateSync } from 'node:zlib';
import { createFont } from 'fonteditor-core';
import { inProject } from './project.js';

const NAME = 'virtual:everyday-font.css';
const FILES = { normal: 'DejaVuSansMono.ttf', bold: 'DejaVuSansMono-Bold.ttf' };
const ASCII = Array.from({ length: 95 }, (_, index) => 32 + index);
const CODE_POINTS = [...ASCII, ...Array.from('λ←↑→↓⇒□…⟦⟧✓✗−‘’“”', (char) => char.charCodeAt(0))];

function fontFace(/** @type {[string, string]} */ [weight, file]) {
  const { buffer } = new Uint8Array(readFileSync(inProject('node_modules/dejavu-fonts-ttf/ttf', file)));
  const font = createFont(buffer, { type: 'ttf', subset: CODE_POINTS, hinting: true, compound2simple: true });
  const url = font.toBase64({ type: 'woff', hinting: true, deflate: (bytes) => [...deflateSync(Buffer.from(bytes))] });
  const range = CODE_POINTS.map((codePoint) => `U+${codePoint.toString(16)}`).join(',');
  return `@font-face{font-family:'DejaVu Sans Mono';font-weight:${weight};unicode-range:${range};src:url("${url}")}`;
}

/**
 * A style sheet that holds the glyphs of everyday code. Imported after the whole fonts are declared, it leaves their
 * 670 kB to be fetched only by a program that has some other character.
 * @returns {import('vite').Plugin}
 */
export const everydayFont = () => ({
  name: 'everyday-font',
  resolveId: (id) => (id === NAME ? `\0${NAME}` : null),
  load: (id) => (id === `\0${NAME}` ? Object.entries(FILES).map(fontFace).join('\n') : null),
});
