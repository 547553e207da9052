// The shared code hangs on one global, because a page opened from disk cannot load modules.
globalThis.demo = {
  /** Each panel is a function that wires up its section, and returns a function that redraws it. */
  panels: [],

  start(library, route) {
    const { default: _, ...exports } = library;
    const scope = { ...exports, iframe: document.getElementById('realm').contentWindow };

    function compile(source) {
      try {
        // The line break keeps a trailing comment from swallowing the bracket.
        return new Function(...Object.keys(scope), `return (${source}\n)`);
      } catch (error) {
        throw ownSyntaxError(source) ?? error;
      }
    }

    /** A function's error may blame the brackets that close it. A script has none, and this one never gets to run. */
    function ownSyntaxError(source) {
      try {
        // biome-ignore lint/security/noGlobalEval: nothing else parses text as a script.
        globalThis.eval(`'use strict'; throw undefined; 0, ${source}`);
      } catch (error) {
        return error;
      }
    }

    const evaluate = (source) => compile(source)(...Object.values(scope));

    // The registry and the switches are global, so a change in one panel shows in all of them.
    const redraws = demo.panels.map((panel) => panel({ library, evaluate, redrawAll }));
    function redrawAll() {
      for (const redraw of redraws) redraw();
    }

    // Fields hold code. Without `autocomplete`, a reload also forgets an expression that hung the page.
    for (const field of document.querySelectorAll('input, textarea')) {
      Object.assign(field, { autocomplete: 'off', autocapitalize: 'off', spellcheck: false });
    }
    document.querySelector(`a[data-route="${route}"]`).setAttribute('aria-current', 'page');
    const snippet = document.querySelector(`pre[data-route="${route}"]`);
    snippet.replaceChildren(demo.render.code(snippet.textContent));
    snippet.hidden = false;
    redrawAll();
  },
};
