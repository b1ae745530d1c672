import { beats, each } from '../targets.js';

const records = (count) =>
  Array.from({ length: count }, (_, i) => ({
    id: i,
    paid: i % 2 === 0,
    customer: { name: `Customer ${i}`, email: `c${i}@example.com` },
    lines: [1, 2, 3].map((n) => ({ sku: `S-${n}-${i % 97}`, quantity: n, price: (i % 500) / 4 })),
  }));

class Customer {}
class Line {}
class Order {}

/** Applies legacy decorators, as compiled code does. */
function decorate(type, members) {
  for (const [name, decorators] of Object.entries(members))
    for (const decorator of decorators) decorator(type.prototype, name);
}

const readers = {
  async callbyname() {
    const [{ field, schemaOf }, { z }] = [await import('callbyname/classes'), await import('zod')];
    decorate(Customer, { name: [field(z.string().min(1))], email: [field(z.email())] });
    decorate(Line, {
      sku: [field(z.string())],
      quantity: [field(z.int().min(1))],
      price: [field(z.number().min(0))],
    });
    decorate(Order, {
      id: [field(z.int())],
      paid: [field(z.boolean())],
      customer: [field(schemaOf(Customer))],
      lines: [field(z.array(schemaOf(Line)))],
    });
    const schema = z.array(schemaOf(Order));
    return (json) => schema.parse(json);
  },
  async 'class-transformer + validator'() {
    await import('reflect-metadata');
    const [{ plainToInstance, Type }, v] = [
      await import('class-transformer'),
      await import('class-validator'),
    ];
    decorate(Customer, { name: [v.IsString(), v.MinLength(1)], email: [v.IsEmail()] });
    decorate(Line, { sku: [v.IsString()], quantity: [v.IsInt(), v.Min(1)], price: [v.IsNumber(), v.Min(0)] });
    decorate(Order, {
      id: [v.IsInt()],
      paid: [v.IsBoolean()],
      customer: [v.ValidateNested(), Type(() => Customer)],
      lines: [v.IsArray(), v.ValidateNested({ each: true }), Type(() => Line)],
    });
    return (json) => {
      const orders = plainToInstance(Order, json);
      if (orders.some((order) => v.validateSync(order).length > 0)) throw new Error('An order is invalid.');
      return orders;
    };
  },
};

function checked(read) {
  const [order] = records(1);
  if (!(read([order])[0].lines[2] instanceof Line)) throw new Error('No instances were made.');
  order.lines[2].quantity = 0;
  try {
    read([order]);
  } catch {
    return read;
  }
  throw new Error('An invalid line was accepted.');
}

export default [
  {
    name: 'JSON to validated instances, 50,000 nested records',
    unit: 'ms',
    rounds: 2,
    contenders: each(readers, async (load) => {
      const [read, json] = [checked(await load()), records(50_000)];
      return { run: () => read(json) };
    }),
    targets: [beats('class-transformer + validator', 3)],
  },
];
