/** What quicktype prints for some JSON texts: `typescript`, or a `schema`. It is loaded on first use. */
export async function byQuicktype(texts, lang = 'typescript', options = {}) {
  const { InputData, jsonInputForTargetLanguage, quicktype } = await import('quicktype-core');
  const [input, inputData] = [jsonInputForTargetLanguage(lang), new InputData()];
  await input.addSource({ name: 'Root', samples: texts });
  inputData.addInput(input);
  const rendererOptions = lang === 'typescript' ? { 'just-types': true } : {};
  const { lines } = await quicktype({ inputData, lang, rendererOptions, ...options });
  return lines.join('\n');
}
