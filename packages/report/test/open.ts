import { parseHTML } from "linkedom";

/** The texts and the downloads of a page. */
export function open(text) {
  const { document } = parseHTML(text);
  const texts = (selector) => [...document.querySelectorAll(selector)].map(({ textContent }) => textContent);
  const download = (name) => {
    const href = document.querySelector(`a[download="${name}"]`).getAttribute("href");
    const [header, ...lines] = decodeURIComponent(href.replace(/^[^,]*,/, ""))
      .trim()
      .split("\n")
      .map((line) => line.split(","));
    return lines.map((cells) => Object.fromEntries(header.map((key, j) => [key, cells[j]])));
  };
  return { document, texts, download };
}
