import * as cart from './cart.js';

globalThis.reports = [cart.report()];
import.meta.hot.accept('./cart.js', (reloaded) => globalThis.reports.push(reloaded.report()));
