// Building blocks of the page. Text from the results only ever becomes text nodes, never markup.

/** Makes an element from "tag.class.class". Children may be nested lists; empty ones are skipped. */
export function element(name, ...children) {
  const [tag, ...classes] = name.split(".");
  const node = document.createElement(tag);
  node.classList.add(...classes);
  node.append(...children.flat(Infinity).filter((child) => child || child === 0));
  return node;
}

export function withAttributes(node, attributes) {
  Object.entries(attributes).forEach(([name, value]) => node.setAttribute(name, value));
  return node;
}

export function button(text, label, action) {
  const node = withAttributes(element("button", text), {
    type: "button",
    "aria-label": label,
    title: label,
  });
  node.addEventListener("click", action);
  return node;
}

/** A drop-down list, which tells `action` the index that was chosen. */
export function choice(label, options, selected, action) {
  const node = element(
    "select",
    options.map((option) => element("option", option)),
  );
  node.selectedIndex = selected;
  node.addEventListener("change", () => action(node.selectedIndex));
  return withAttributes(node, { "aria-label": label });
}

export function card(title, explanation, ...content) {
  return element(
    "section.card",
    element("h2", title),
    explanation && element("p.soft", explanation),
    content,
  );
}

export function tile(label, figure, detail) {
  return element(
    "div.tile",
    element("p.soft", label),
    element("p.figure", figure),
    element("p.soft", detail),
  );
}

export function table(headings, rows) {
  const row = (tag, cells) =>
    element(
      "tr",
      cells.map((cell) => element(tag, cell)),
    );
  const body = element(
    "tbody",
    rows.map((cells) => row("td", cells)),
  );
  return element("div.scroll", element("table", element("thead", row("th", headings)), body));
}

/** A list of [name, value] pairs. */
export function facts(pairs) {
  return element(
    "dl.facts",
    pairs.filter(Boolean).map(([name, value]) => [element("dt", name), element("dd", value)]),
  );
}

export function notice(kind, sentences) {
  return (
    sentences?.length > 0 &&
    element(
      `ul.notice.${kind}`,
      sentences.map((text) => element("li", text)),
    )
  );
}

/** A key to marks, each with a name, a style and a colour. */
export function legend(entries) {
  const item = ({ name, style, colour }) => {
    const sample = element(`span.sample.${style}`);
    sample.style.color = colour;
    return element("span", sample, name);
  };
  return element("div.legend", entries.map(item));
}
