import type { Page } from 'playwright-core';

/**
 * The marks that are drawn in the editor, read from their looks: a key has an outline and is given as
 * "line number: text"; the others are line numbers. A mark whose colour the theme lacks is not counted.
 */
export async function marksOn(page: Page) {
  const drawn = await page.locator('.editor-instance .monaco-editor').evaluate((editor) => {
    const [textRows, overlayRows, numberRows] = [
      '.view-line',
      '.view-overlays > div',
      '.margin-view-overlays > div',
    ].map((selector) => [...editor.querySelectorAll<HTMLElement>(selector)]);
    const texts = new Map(textRows.map((row) => [row.style.top, row]));
    const overlays = new Map(overlayRows.map((row) => [row.style.top, row]));
    return numberRows.map(({ style: { top }, innerText }) => {
      const [text, overlay] = [texts.get(top)!, overlays.get(top)!];
      const own = '[class*="TextEditorDecorationType"]';
      const boxes = [...overlay.querySelectorAll(own)].map((box) => ({
        style: getComputedStyle(box),
        place: box.getBoundingClientRect(),
      }));
      const key = boxes.find(
        ({ style }) => style.outlineStyle === 'solid' && style.outlineColor !== 'rgba(0, 0, 0, 0)',
      );
      let keyText = '';
      const walker = document.createTreeWalker(text, NodeFilter.SHOW_TEXT);
      for (let node = walker.nextNode(); key && node; node = walker.nextNode()) {
        for (let at = 0; at < node.textContent!.length; at++) {
          const range = new Range();
          range.setStart(node, at);
          range.setEnd(node, at + 1);
          const { left, width } = range.getBoundingClientRect();
          if (left + width / 2 > key.place.left && left + width / 2 < key.place.right)
            keyText += node.textContent![at];
        }
      }
      return {
        line: Number(innerText),
        keyText,
        startsRecord: boxes.some(
          ({ style }) => style.borderTopStyle === 'dashed' && style.borderTopColor !== 'rgba(0, 0, 0, 0)',
        ),
        labels: [...text.querySelectorAll(own)]
          .map((span) => getComputedStyle(span, '::after'))
          .flatMap(({ content, color }) => (color === 'rgba(0, 0, 0, 0)' ? [] : content)),
      };
    });
  });
  drawn.sort((a, b) => a.line - b.line);
  const linesWith = (test: (row: (typeof drawn)[number]) => boolean) =>
    drawn.filter(test).map(({ line }) => line);
  return {
    keys: drawn.filter(({ keyText }) => keyText).map(({ line, keyText }) => `${line}: ${keyText}`),
    frame: linesWith(({ labels }) => labels.includes('"stays"')),
    keyless: linesWith(({ labels }) => labels.includes('"no key"')),
    recordStarts: linesWith(({ startsRecord }) => startsRecord),
  };
}
