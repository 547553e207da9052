import { kindOf } from '../detect/kind.js';
import { isTracked, startTracking, stopTracking, targetOf } from '../detect/tracking.js';
import type { TypeName } from '../spec/meanings.js';
import { builtinTypeOf, defaults } from './state.js';

/** Proxy tracking, which is off by default: JavaScript itself cannot tell a proxy from its target. */
export const xProxy = {
  /** Swaps in a global `Proxy` that records each new proxy, `Proxy.revocable` included. Safe to repeat. */
  custom: startTracking,
  /** Stops recording, and puts the original `Proxy` back. Proxies that were recorded stay known. Safe to repeat. */
  native: stopTracking,
  /** The type of a tracked proxy's target; `undefined` for any other value, and once revoked. */
  targetType(proxy: unknown): TypeName | undefined {
    const target = targetOf(proxy);
    if (!target) return undefined;
    // Users' detectors are shown the proxy, never the target.
    return (defaults.dispatch?.(proxy, kindOf(target), isTracked(target)) ?? builtinTypeOf(target)) as TypeName;
  },
};
