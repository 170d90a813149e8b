// Not a module, so that it still runs, and can say why, where modules do not load.
(() => {
  const STORED_SETTINGS = "gridrover:settings.ron";

  /**
   * What the app will choose once it runs: the address's option, else the stored setting.
   * @param {string} name
   */
  function chosen(name) {
    const option = new URLSearchParams(`${location.search}&${location.hash.slice(1)}`).getAll(name).pop();
    try {
      return option ?? new RegExp(`${name}: (?:Some\\()?"?([\\w-]+)`).exec(localStorage.getItem(STORED_SETTINGS) ?? "")?.[1];
    } catch {
      return undefined;
    }
  }

  const root = document.documentElement;
  const texts = [...document.querySelectorAll("body [lang]")].filter((text) => text instanceof HTMLElement);

  /**
   * The language of this page's texts that is closest to a tag such as `pt-BR`.
   * @param {string} tag
   */
  function closest(tag) {
    const subtags = (/** @type {string} */ code) => code.toLowerCase().split(/[-_.@]/);
    const wanted = subtags(tag);
    const fit = (/** @type {string} */ code) => subtags(code).reduce((sum, subtag) => sum + (wanted.includes(subtag) ? 1 : -1), 0);
    const related = texts.map((text) => text.lang).filter((code) => subtags(code)[0] === wanted[0]);
    return related.sort((a, b) => fit(b) - fit(a)).shift();
  }

  /** The app may have languages that this page lacks. */
  function showTexts() {
    const language = closest(root.lang) ?? "en";
    for (const text of texts) text.hidden = text.lang !== language;
  }

  root.lang = [chosen("language") ?? "", ...navigator.languages].map(closest).find(Boolean) ?? "en";
  showTexts();
  new MutationObserver(showTexts).observe(root, { attributeFilter: ["lang"] });
  root.dataset.theme = chosen("theme") === "light" ? "light" : "dark";

  document.getElementById("again")?.addEventListener("click", () => location.reload());
  import("./start.js").catch((/** @type {unknown} */ error) => {
    const failure = error instanceof SyntaxError ? "old-browser" : "no-download";
    document.getElementById("curtain")?.setAttribute("data-state", location.protocol === "file:" ? "no-server" : failure);
  });
})();
