// Runs inside a page, and tells the frame around it what is wrong.
onload = () => {
  const all = selector => [...document.querySelectorAll(selector)];
  const box = element => element.getBoundingClientRect();
  const shown = element => box(element).width > 0;
  const faults = [];
  if (innerWidth !== 390 || document.documentElement.scrollWidth > 390) {
    faults.push(`the page is ${document.documentElement.scrollWidth} wide`);
  }
  for (const element of all('body *').filter(shown)) {
    if (box(element).left < 0 || box(element).right > 390) {
      faults.push(`${element.tagName} overflows: ${element.textContent.slice(0, 40)}`);
    }
  }
  for (const chart of all('.chart')) {
    const texts = [...chart.querySelectorAll('text')].filter(shown);
    const overlap = (a, b) => a.left < b.right && b.left < a.right && a.top + 3 < b.bottom && b.top + 3 < a.bottom;
    texts.forEach((text, i) => texts.slice(0, i).filter(other => overlap(box(text), box(other)))
        .forEach(other => faults.push(`${text.textContent} overlaps ${other.textContent}`)));
  }
  const links = all('a');
  for (const link of links) {
    if (all(`[id="${link.hash.slice(1)}"]`).length !== 1) {
      faults.push(`${link.hash} has not one target`);
    }
  }
  if (links.length < 20) {
    faults.push('it has hardly any links');
  }
  parent.postMessage(`verdict: ${faults.slice(0, 9).join('; ') || `sound, with ${links.length} links`}`, '*');
};
