import { expect, test, vi } from 'vitest';

test('a class that is loaded again takes the place of the old one', async () => {
  // The second answer shows that the library itself is not loaded again.
  for (const coupon of ['coupon', 'object', 'object']) {
    vi.resetModules();
    const { report } = await import('../app/cart.js');
    expect(report()).toEqual({ edition: 1, cart: ['cart', true, true], private: 'cart', coupon });
  }
});
