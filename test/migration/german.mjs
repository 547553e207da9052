// A `message` function in German, as an application would write it: from the code and its arguments alone.

const table = (text) =>
  Object.fromEntries(
    text
      .trim()
      .split(/\s*[;\n]\s*/)
      .map((entry) => entry.split(': ')),
  );

/** Standards and classes, whose names are the same in German. */
const NAMED = `
  aggregateError ascii base32 base58 base64 base64Url bic bigInt64Array bigUint64Array blob camelCase cidr cidrv4 cidrv6
  cuid cuid2 ean evalError float16Array float32Array float64Array gln guid iban imei inn10 inn12 int16Array int32Array
  int8Array ipv4 ipv6 isbn10 isbn13 json json5 jwt kebabCase mac48 mac64 mongoId nanoid npi rangeError referenceError semver
  sha256 snakeCase ssn syntaxError trainCase typeError uint16Array uint32Array uint8Array uint8ClampedArray ulid uriError
  uuid vin`
  .trim()
  .split(/\s+/);

const WANTED = table(`
  hasDigit: eine Ziffer; hasLowercase: ein Kleinbuchstabe; hasUppercase: ein Großbuchstabe
  hasSpecialCharacter: ein Sonderzeichen; alphabetic: Text aus Buchstaben; alphanumeric: Text aus Buchstaben und Ziffern
  lowercase: Kleinschreibung; uppercase: Großschreibung; whitespace: Leerraum; emoji: ein Emoji; slug: ein Kurzname
  digit: eine Ziffernfolge; hex: eine Hexadezimalzahl; hexColor: ein Farbcode; password: ein sicheres Passwort
  creditCard: eine Kartennummer; americanExpress: eine Amex-Karte; dinersClub: eine Diners-Club-Karte
  masterCard: eine Mastercard; visa: eine Visa-Karte; countryCode: ein Ländercode; currencyCode: ein Währungscode
  languageTag: ein Sprachcode; e164: eine Telefonnummer; email: eine E-Mail-Adresse; url: eine Webadresse
  http: eine HTTP-Adresse; https: eine HTTPS-Adresse; dataUrl: eine Daten-URL; domain: eine Domain; hostname: ein Hostname
  ip: eine IP-Adresse; mac: eine MAC-Adresse; port: eine Portnummer; file: eine Datei; fileExtension: eine Dateiendung
  mimeType: ein Medientyp; path: ein Pfad; dateTime: Datum und Uhrzeit; isoDate: ein Datum; validDate: ein Datum
  isoDuration: eine Dauer; isoTime: eine Uhrzeit mit Zone; isoTimestamp: ein Zeitstempel; isoWeek: eine Kalenderwoche
  localDateTime: Datum und Ortszeit; localTime: eine Ortszeit; time: eine Uhrzeit; timeZone: eine Zeitzone
  future: ein künftiges Datum; past: ein vergangenes Datum; finite: eine Zahl; numberLike: eine Zahl; zero: die Zahl 0
  decimal: eine Kommazahl; integer: eine ganze Zahl; safeInteger: eine ganze Zahl; wholeNumber: eine ganze Zahl ab 0
  positive: eine Zahl über 0; negative: eine Zahl unter 0; positiveInteger: eine ganze Zahl ab 1
  negativeInteger: eine ganze Zahl unter 0; even: eine gerade Zahl; odd: eine ungerade Zahl; infinite: Unendlich
  true: Ja; false: Nein; truthy: eine Angabe; exists: eine Angabe; notEmpty: eine Angabe; falsy: keine Angabe
  blank: keine Angabe; empty: keine Angabe; nullish: keine Angabe; arrayLike: eine Liste; enum: eine Aufzählung
  class: eine Klasse; instance: eine Instanz; plainObject: ein einfaches Objekt; mongoObject: eine Objekt-ID
  extensible: ein erweiterbares Objekt; frozen: ein eingefrorenes Objekt; primitive: ein einfacher Wert
  jsonValue: ein JSON-Wert; propertyKey: ein Schlüssel; iterable: eine Folge; asyncIterable: eine asynchrone Folge
  iterator: ein Iterator; generator: ein Generator; asyncGenerator: ein asynchroner Generator; thenable: ein Promise
  asyncFunction: eine asynchrone Funktion; generatorFunction: eine Generatorfunktion; nodeStream: ein Datenstrom
  asyncGeneratorFunction: eine asynchrone Generatorfunktion; nativeFunction: eine eingebaute Funktion
  observable: ein Observable; matches: das vorgegebene Format; equal: derselbe Wert`);

const TYPES = table('string: Text; number: eine Zahl; boolean: Ja oder Nein; array: eine Liste; object: ein Objekt');

const SENTENCES = {
  required: () => 'Pflichtfeld',
  type: (...names) => `Erwartet: ${names.map((name) => TYPES[name] ?? `der Typ ${name}`).join(' oder ')}`,
  unknownKey: (key) => `Das Feld ${key} ist unbekannt`,
  literal: (...values) => `Erlaubt: ${values.join(', ')}`,
  custom: () => 'Ungültige Angabe',
  greater: (bound) => `Mehr als ${bound}`,
  less: (bound) => `Weniger als ${bound}`,
  min: (bound) => `Mindestens ${bound}`,
  max: (bound) => `Höchstens ${bound}`,
  between: (low, high) => `Von ${low} bis ${high}`,
  multiple: (step) => `Ein Vielfaches von ${step}`,
  precision: (count) => `${count} Nachkommastellen`,
  digits: (count) => `${count} Ziffern`,
  before: (bound) => `Vor dem ${bound}`,
  after: (bound) => `Nach dem ${bound}`,
  minLength: (count) => `Mindestens ${count} Zeichen`,
  maxLength: (count) => `Höchstens ${count} Zeichen`,
  includes: (item) => `Muss ${item} enthalten`,
  excludes: (item) => `Darf ${item} nicht enthalten`,
  startsWith: (text) => `Muss mit ${text} beginnen`,
  endsWith: (text) => `Muss auf ${text} enden`,
  hasKey: (key) => `Das Feld ${key} fehlt`,
  hasPath: (path) => `Das Feld ${path} fehlt`,
  hasMethod: (key) => `Die Methode ${key} fehlt`,
};

/** Every code that has a translation. */
export const CODES = [...NAMED, ...Object.keys(WANTED), ...Object.keys(SENTENCES)];

export function german(_issue, { code, args }) {
  if (Object.hasOwn(SENTENCES, code)) return SENTENCES[code](...args);
  return NAMED.includes(code) ? `Erwartet: das Format ${code}` : `Erwartet: ${WANTED[code]}`;
}
