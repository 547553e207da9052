// The module that is loaded again and again.
import { as, createRegistry, extendObjType, is, typeOf } from 'typesleuth';

const edition = 1;

class Cart {}
extendObjType({ cart: Cart }, { replace: true });

class Coupon {}
extendObjType({ coupon: Coupon });

// It outlives this module, as one that a library exports does.
globalThis.shop ??= createRegistry();
globalThis.shop.extendObjType({ cart: Cart }, { replace: true });

export function report(cart = new Cart()) {
  return {
    edition,
    cart: [typeOf(cart), is.cart(cart), as.cart(cart) === cart],
    private: globalThis.shop.typeOf(cart),
    coupon: typeOf(new Coupon()),
  };
}
