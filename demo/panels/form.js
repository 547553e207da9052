demo.panels.push(({ evaluate }) => {
  const { element, code, show } = demo.render;
  const form = document.getElementById('booking');
  const listing = document.getElementById('booking-parser');

  // What is shown is what runs, so the two cannot drift apart.
  const Booking = evaluate(listing.textContent);
  listing.replaceChildren(code(listing.textContent));

  function valueText(data) {
    const lines = Object.entries(data).map(([key, value]) => `  ${key}: ${JSON.stringify(value)},\n`);
    return `{\n${lines.join('')}}`;
  }

  function redraw() {
    const { success, data, error } = Booking.safeParse(Object.fromEntries(new FormData(form)));
    const issues = success ? [] : error.issues;
    for (const field of form.elements) {
      const issue = issues.find(({ path }) => path[0] === field.name);
      field.setAttribute('aria-invalid', Boolean(issue));
      show(`${field.name}-message`, issue ? [issue.message] : []);
    }
    const messages = issues.map(({ path, message }) => `${path.join(' › ')}: ${message}`).join('\n');
    show('parsed', [
      element('h3', success ? 'The value' : 'The messages'),
      element('pre.listing', success ? code(valueText(data)) : messages),
    ]);
  }

  form.addEventListener('input', redraw);
  return redraw;
});
