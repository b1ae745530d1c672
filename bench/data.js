import { createRequire } from 'node:module';

export const countries = () => structuredClone(createRequire(import.meta.url)('world-countries'));

export const orders = (count) =>
  Array.from({ length: count }, (_, i) => ({
    id: i,
    status: ['open', 'paid', 'shipped'][i % 3],
    total: (i * 37) / 100,
    customer: {
      name: `Customer ${i}`,
      email: `c${i}@shop.example`,
      address: {
        street: `${i} High Street, Flat ${i % 9}`,
        city: `City ${i % 50}`,
        geo: { lat: (i % 180) - 89.5, lng: (i % 360) - 179.5 },
      },
    },
    lines: [0, 1].map((n) => ({
      sku: `SKU-${i}-${n}`,
      quantity: 1 + ((i + n) % 5),
      product: { name: `Product ${i % 99}` },
    })),
    shipping: { method: i % 2 ? 'air' : 'sea' },
  }));

export const orderPaths = [
  'id',
  'status',
  'total',
  'customer.name',
  'customer.email',
  'shipping.method',
  'customer.address.city',
  'customer.address.street',
  'lines[0].sku',
  'lines[1].quantity',
  'customer.address.geo.lat',
  'lines[0].product.name',
];

export const countryPaths = [
  'cca3',
  'region',
  'area',
  'landlocked',
  'name.common',
  'name.official',
  'idd.root',
  'latlng[0]',
  'altSpellings[0]',
  'translations.fra.common',
  'translations.jpn.official',
  'demonyms.eng.f',
];

/** Orders with about half of their members missing, and the rest in any order, so that hardly two share a shape. */
export function raggedOrders(count) {
  let seed = 1;
  const random = () => (seed = (seed * 48_271) % 2_147_483_647) / 2_147_483_647;
  const thinned = (value) => {
    if (typeof value !== 'object') return value;
    if (Array.isArray(value)) return value.map(thinned);
    const kept = Object.entries(value).filter(
      ([, member]) => random() < (typeof member === 'object' ? 0.85 : 0.6),
    );
    const shuffled = kept.map((entry) => [random(), entry]).sort(([a], [b]) => a - b);
    return Object.fromEntries(shuffled.map(([, [key, member]]) => [key, thinned(member)]));
  };
  return orders(count).map(thinned);
}
