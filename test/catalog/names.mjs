// The exports of the catalog, in order.
import * as t from 'typesleuth';

const isCheck = (name) => typeof t[name] === 'function' && Object.hasOwn(t[name], '~standard');
const isBuilder = (name) => name !== 'not' && name in t.is && Symbol.for('typesleuth.builder') in Object(t[name]);

export const CHECK_NAMES = Object.keys(t).filter(isCheck);
export const BUILDER_NAMES = Object.keys(t).filter(isBuilder);
