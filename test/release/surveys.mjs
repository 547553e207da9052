// What the transcripts can call besides the exports. A survey puts one question in every form that the release had.
import { spawnSync } from 'node:child_process';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { runInNewContext } from 'node:vm';
import { root } from '../fixtures/process.mjs';
import { ADDED, show } from './transcript.mjs';

export const manifest = createRequire(import.meta.url)('typesleuth/package.json');

/** `isSafeInteger` is the member `safeInteger`, and `hasDigit` is itself. */
const memberFor = (name) => name.replace(/^is(.)/, (_, first) => first.toLowerCase());

/** The error that `action` throws to refuse a value, if it does. */
export function refusal(action) {
  try {
    action();
  } catch (error) {
    if (error.name !== 'TypeCheckError') throw error;
    return error;
  }
}

/** The answer that all the forms give, or else the first form's and those that differ from it. */
export function agreed(forms, ask) {
  const answers = Object.entries(forms).map(([name, form]) => [name, ask(form)]);
  const [[, first]] = answers;
  const others = answers.filter(([, answer]) => show(answer) !== show(first));
  return others.length === 0 ? first : Object.fromEntries([answers[0], ...others]);
}

/** The keys of the `values` that the forms accept. */
export const acceptedBy = (forms, values) =>
  agreed(forms, (form) =>
    Object.keys(values)
      .filter((key) => form(values[key]))
      .join(' '),
  );

/** The forms of a spec that the core script has too. */
const coreForms = (t, spec) => ({
  IS: (value) => t.IS(value, spec),
  options: (value) => t.IS(value, { isTypes: spec }),
  $Wrap: (value) => !t.$Wrap(value).isNot(spec),
  registered: t.createRegistry({ asked: spec }).getCheckObj().asked,
});

function specForms(t, spec) {
  const [check, compiled, negated, field] = [t.check(spec), t.compile(spec), t.not(spec), t.shape({ key: spec })];
  return {
    ...coreForms(t, spec),
    check,
    compiled,
    not: (value) => !negated(value),
    field: (value) => field({ key: value }),
    is: (value) => t.is(value, spec),
    as: (value) => !refusal(() => t.as(value, spec)),
    explain: (value) => t.explain(value, spec).length === 0,
    validate: (value) => !check['~standard'].validate(value).issues,
    typeErrorIf: (value) => !t.typeErrorIf(value).isNot(spec).catchIt(),
    match: (value) =>
      t
        .match(value)
        .when(spec, () => true)
        .otherwise(() => false),
  };
}

const memberForms = (t) => ({
  is: (value, member, ...args) => t.is[member](value, ...args),
  'is.not': (value, member, ...args) => !t.is.not[member](value, ...args),
  as: (value, member, ...args) => !refusal(() => t.as[member](value, ...args)),
  are: (value, member, ...args) => t.are([value]).of[member](...args),
});

/** The surveys of the library `t`, for the transcripts of a release. */
export const surveysOf = (t, release) => ({
  foreign: runInNewContext,
  refusal,

  /** The keys of the `values` that a spec accepts. */
  matching: (spec, values) => acceptedBy(coreForms(t, spec), values),
  accepted: (spec, values) => acceptedBy(specForms(t, spec), values),

  /** Of the checks without arguments that the release added, those that accept a value. */
  checksPassed(value) {
    const forms = {
      export: (_, __, name) => t[name](value),
      name: (_, member) => t.is(value, member),
    };
    // In capitals, the name of a later check is a label.
    if (release === '1.0.0') forms.capitals = (_, member) => t.are([value]).of.type(member.toUpperCase());
    for (const [title, form] of Object.entries(memberForms(t))) forms[title] = (_, member) => form(value, member);
    const passes = (form, name) => form(value, memberFor(name), name);
    return agreed(forms, (form) =>
      ADDED[release].checks
        .filter((name) => passes(form, name))
        .map(memberFor)
        .join(' '),
    );
  },

  /** The items that a check with arguments accepts. */
  kept(member, args, items) {
    const forms = { builder: (value) => t[member](...args)(value), ...memberForms(t) };
    return agreed(forms, (form) => items.filter((item) => form(item, member, ...args)));
  },

  /** How a check prints, and what it says of a value that it refuses. */
  wording: (check, value) => [String(check), t.explain(value, check)[0]?.message],

  /** The issues of a value. */
  issues(value, spec) {
    const forms = {
      explain: () => t.explain(value, spec),
      compiled: () => t.explain(value, t.compile(spec)),
      as: () => refusal(() => t.as(value, spec))?.issues ?? [],
    };
    return agreed(forms, (form) => form());
  },

  /** Runs the command. This copy's version reads as `VERSION`. */
  command(args, { input, env } = {}) {
    const options = { input, cwd: root, encoding: 'utf8', env: { ...process.env, ...env } };
    const ran = spawnSync(process.execPath, [join(root, manifest.bin.typesleuth), ...args], options);
    const stdout = ran.stdout.replaceAll(manifest.version, 'VERSION');
    return { status: ran.status, stdout, complains: ran.stderr.startsWith('typesleuth: ') };
  },

  /** The names in a list that the release added, as later ones may join them. */
  releasedOf: (names) => names.filter((name) => [...ADDED[release].members, ...ADDED[release].flags].includes(name)),
});
