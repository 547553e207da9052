demo.panels.push(({ library, evaluate, redrawAll }) => {
  const { element, code, attempt, chip, entry, show } = demo.render;
  const { IS, typeOf, cloneObjTypeOrder, extendObjType, removeObjType, reorderObjTypeOrder } = library;

  const PRESETS = {
    point: 'shape({ x: Number, y: Number })',
    pair: 'tuple(Number, Number)',
    even: 'isEven',
    hex: '/^#[0-9a-f]{6}$/',
  };
  const SAMPLES = [
    '{ x: 1, y: 2 }',
    '[3, 4]',
    '42',
    "'#f7b733'",
    'document.body',
    'new Uint8Array(2)',
    'new iframe.Date()',
  ];

  const untouched = library.createRegistry();
  const builtins = untouched.cloneObjTypeOrder();
  const form = document.getElementById('new-type');
  let picked = 'element';

  const note = (...parts) => element('p', ...parts);

  function add() {
    const name = form.elements.type.value.trim();
    if (!name) return note('Give the type a name.');
    if (extendObjType([[name, evaluate(form.elements.spec.value)]]).length === 0) {
      return note(code(name), ' is already in the list.');
    }
    picked = name;
    return note('Added ', code(name), '. If an earlier type takes its values, move it to the front.');
  }

  function move(placeFrom) {
    const order = cloneObjTypeOrder();
    const from = order.indexOf(picked);
    const rest = order.filter((name) => name !== picked);
    rest.splice(Math.max(0, placeFrom(from)), 0, picked);
    reorderObjTypeOrder(rest);
    return note(code(picked), ` is number ${rest.indexOf(picked) + 1} of ${rest.length}.`);
  }

  const BUTTONS = {
    first: () => move(() => 0),
    earlier: () => move((from) => from - 1),
    later: () => move((from) => from + 1),
    remove: () => note(code(picked), removeObjType(picked).length > 0 ? ' is gone.' : ' is built in, so it stays.'),
    reset() {
      removeObjType(...cloneObjTypeOrder());
      reorderObjTypeOrder(builtins);
      return note('Back to the built-in types, in their default order.');
    },
  };

  const answers = () => SAMPLES.map((source) => typeOf(evaluate(source)));
  const change = (source, type) => element('p.change', code(source), ' is now ', element('strong.chip.own', type));

  /** On a phone the list of answers is far below, so those that change are also told beside the button. */
  const handler = (id, action) => (event) => {
    event.preventDefault();
    const before = answers();
    const said = attempt(action);
    const changes = answers().flatMap((type, at) => (type === before[at] ? [] : change(SAMPLES[at], type)));
    show('moved', []);
    show(id, [...said, ...changes]);
    redrawAll();
    document.getElementById(id).scrollIntoView({ block: 'nearest' });
  };

  /** Radio buttons make the list one tab stop, with arrow keys inside it. */
  function choice(name) {
    const radio = Object.assign(element('input.unseen'), { type: 'radio', name: 'picked', checked: name === picked });
    radio.addEventListener('change', () => {
      picked = name;
    });
    return element('li', element(builtins.includes(name) ? 'label.chip' : 'label.chip.own', radio, name));
  }

  function sample(source) {
    const value = evaluate(source);
    const type = typeOf(value);
    const others = cloneObjTypeOrder().filter((name) => name !== type && IS(value, name));
    const answer = element(type === untouched.typeOf(value) ? 'strong.chip' : 'strong.chip.own', type);
    return entry(code(source), ...others.map((name) => element('span.also', `also ${name}`)), answer);
  }

  const presetChip = ([name, spec]) =>
    chip(name, () => {
      form.elements.type.value = name;
      form.elements.spec.value = spec;
    });

  document.getElementById('presets').append(...Object.entries(PRESETS).map(presetChip));
  form.addEventListener('submit', handler('outcome', add));
  for (const [id, action] of Object.entries(BUTTONS)) {
    document.getElementById(id).addEventListener('click', handler('moved', action));
  }

  return () => {
    const order = cloneObjTypeOrder();
    if (!order.includes(picked)) picked = 'element';
    document.getElementById('order').replaceChildren(...order.map(choice));
    show('samples', SAMPLES.map(sample));
  };
});
