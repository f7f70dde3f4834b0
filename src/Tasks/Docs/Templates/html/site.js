// Search, the theme switch, the list of contents and copy buttons. Pages read fine without it.
(() => {
  "use strict";
  const MOST_RESULTS = 50;
  const root = document.documentElement;

  function element(tag, properties, ...children) {
    const node = Object.assign(document.createElement(tag), properties);
    node.append(...children);
    return node;
  }

  // Storage throws where it is switched off, and the theme then lasts for one page.
  function storedTheme(theme) {
    try {
      if (theme) localStorage.setItem("ansibledoc-theme", theme);
      return localStorage.getItem("ansibledoc-theme");
    } catch {
      return theme;
    }
  }

  function switchTheme() {
    const isDark = root.dataset.theme ? root.dataset.theme === "dark" : matchMedia("(prefers-color-scheme: dark)").matches;
    root.dataset.theme = storedTheme(isDark ? "light" : "dark");
  }

  // A row for each role and each variable. All words must match; a match in the name, and on this page, ranks higher.
  function find(query) {
    const words = query.toLowerCase().split(/\s+/).filter(Boolean);
    const found = [];
    for (const [role, page, description, variables] of words.length ? window.ansibleDocIndex ?? [] : []) {
      const url = document.body.dataset.site + page;
      const isHere = new URL(url, location.href).pathname === location.pathname;
      for (const [name, anchor, type, summary] of [[role, "", "role", description], ...variables]) {
        const lower = name.toLowerCase();
        const all = `${lower} ${role} ${summary}`.toLowerCase();
        if (words.every((word) => all.includes(word))) {
          const rank = (lower === words.join("_") ? 100 : 0) + 2 * words.filter((word) => lower.includes(word)).length + (isHere ? 1 : 0);
          found.push({ name, summary, rank, label: anchor ? `${type} in ${role}` : type, href: anchor ? `${url}#${anchor}` : url });
        }
      }
    }
    return { words, found: found.sort((left, right) => right.rank - left.rank) };
  }

  function marked(text, words) {
    const pattern = new RegExp(`(${words.map((word) => word.replace(/[^\w]/g, "\\$&")).join("|")})`, "i");
    return text.split(pattern).map((part, index) => (index % 2 ? element("mark", {}, part) : part));
  }

  function setUpSearch(input, results) {
    let index;
    let selected = 0;
    const links = () => results.querySelectorAll("a");
    const open = (isOpen) => {
      results.hidden = !isOpen;
      input.ariaExpanded = isOpen;
    };
    const select = (position) => {
      selected = Math.max(0, Math.min(position, links().length - 1));
      links().forEach((link, at) => (link.ariaSelected = at === selected));
      links()[selected]?.scrollIntoView({ block: "nearest" });
      input.setAttribute("aria-activedescendant", links()[selected]?.id ?? "");
    };
    const show = () => {
      // The index can be large, so it is loaded when it is first wanted.
      index ??= document.head.appendChild(element("script", { src: `${document.body.dataset.site}search-index.js`, onload: show }));
      const { words, found } = find(input.value);
      const rows = found.slice(0, MOST_RESULTS).map((hit, at) =>
        element("a", { href: hit.href, id: `result-${at}`, role: "option" },
          element("code", {}, ...marked(hit.name, words)), element("small", {}, hit.label), element("span", {}, ...marked(hit.summary, words))));
      const note = !window.ansibleDocIndex ? "Loading the index." : !found.length ? "Nothing matches." : found.length > MOST_RESULTS ? `${found.length - MOST_RESULTS} more. Add a word.` : "";
      results.replaceChildren(...rows, ...(note ? [element("p", {}, note)] : []));
      open(words.length > 0);
      select(0);
    };

    input.addEventListener("input", show);
    input.addEventListener("focus", show);
    input.addEventListener("keydown", (event) => {
      if (event.key === "Escape") open(false);
      if (event.key === "Enter") links()[selected]?.click();
      if (event.key === "ArrowDown" || event.key === "ArrowUp") {
        event.preventDefault();
        select(selected + (event.key === "ArrowDown" ? 1 : -1));
      }
    });
    document.addEventListener("click", (event) => event.target === input || open(false));
    document.addEventListener("keydown", (event) => {
      if (event.key === "/" && document.activeElement !== input) {
        event.preventDefault();
        input.focus();
      }
    });
  }

  // Variables are listed without the prefix that they share, which would fill the narrow column.
  function listContents(contents) {
    const prefix = new RegExp(`^_*${document.querySelector("h1")?.textContent.replace(/[^\w]/g, "_")}_+(?=.)`);
    document.querySelectorAll("main h2, main .variable").forEach((target, at) => {
      const isVariable = target.matches(".variable");
      const title = (isVariable ? target.querySelector("h3") : target).textContent;
      target.id ||= `section-${at}`;
      contents.append(element("a", { href: `#${target.id}`, title, className: isVariable ? "inner" : "" }, isVariable ? title.replace(prefix, "") : title));
    });
  }

  function addCopyButton(block) {
    const button = element("button", { type: "button", className: "copy" }, "Copy");
    button.addEventListener("click", async () => {
      await navigator.clipboard.writeText(`${block.querySelector("code").textContent}\n`);
      button.textContent = "Copied";
      setTimeout(() => (button.textContent = "Copy"), 1500);
    });
    block.append(button);
  }

  if (storedTheme()) root.dataset.theme = storedTheme();
  document.addEventListener("DOMContentLoaded", () => {
    document.getElementById("theme").addEventListener("click", switchTheme);
    setUpSearch(document.getElementById("search"), document.getElementById("results"));
    listContents(document.getElementById("contents"));
    if (navigator.clipboard) document.querySelectorAll("pre").forEach(addCopyButton);
  });
})();
