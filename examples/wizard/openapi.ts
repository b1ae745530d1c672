// The server's OpenAPI document. The page has none of this until it has fetched it. The German is model-translated.
import type { Language } from './languages.js';

export const PRICES = { day: 180, full: 420, workshop: 95.5 };
const CITIES = { AT: ['graz', 'vienna'], DE: ['berlin', 'cologne', 'munich'] };

export function apiDocument(language: Language): object {
  const say = (english: string, german: string) => (language === 'de' ? german : english);
  const choice = (title: string, titles: Record<string, string>) => ({
    title,
    oneOf: Object.entries(titles).map(([value, text]) => ({ const: value, title: text })),
  });
  const when = (member: string, value: string, consequence: object) => ({
    if: { properties: { [member]: { const: value } }, required: [member] },
    // oxlint-disable-next-line unicorn/no-thenable -- It is JSON Schema's keyword.
    then: consequence,
  });

  const Attendee = {
    type: 'object',
    title: say('Attendee', 'Person'),
    required: ['name', 'email', 'country', 'city'],
    properties: {
      name: { type: 'string', title: 'Name', minLength: 1, maxLength: 80 },
      email: {
        type: 'string',
        format: 'email',
        title: say('Email', 'E-Mail'),
        description: say('ada@example.com has booked already.', 'ada@example.com hat schon gebucht.'),
      },
      country: choice(say('Country', 'Land'), {
        AT: say('Austria', 'Österreich'),
        DE: say('Germany', 'Deutschland'),
      }),
      city: {
        ...choice(say('City', 'Stadt'), {
          berlin: 'Berlin',
          cologne: say('Cologne', 'Köln'),
          graz: 'Graz',
          munich: say('Munich', 'München'),
          vienna: say('Vienna', 'Wien'),
        }),
        'x-depends-on': { path: 'attendee.country', options: CITIES },
      },
    },
    allOf: Object.entries(CITIES).map(([country, cities]) =>
      when('country', country, { properties: { city: { enum: cities } } }),
    ),
  };

  const Ticket = {
    type: 'object',
    title: 'Ticket',
    required: ['kind', 'quantity'],
    properties: {
      kind: choice(say('Kind', 'Art'), {
        day: say('One day', 'Ein Tag'),
        full: say('All days', 'Alle Tage'),
        workshop: 'Workshop',
      }),
      quantity: { type: 'integer', title: say('Quantity', 'Anzahl'), minimum: 1, maximum: 20, default: 1 },
    },
  };

  const Order = {
    type: 'object',
    title: say('Order', 'Bestellung'),
    required: ['tickets', 'method'],
    properties: {
      tickets: {
        type: 'array',
        title: 'Tickets',
        items: { $ref: '#/components/schemas/Ticket' },
        minItems: 1,
        maxItems: 5,
      },
      total: {
        type: 'number',
        title: say('Total', 'Summe'),
        readOnly: true,
        'x-currency': 'EUR',
        'x-prices': PRICES,
      },
      method: choice(say('Payment', 'Zahlung'), {
        invoice: say('Invoice', 'Rechnung'),
        sepa: say('Direct debit', 'Lastschrift'),
      }),
    },
    ...when('method', 'sepa', {
      required: ['iban'],
      properties: { iban: { type: 'string', title: 'IBAN', minLength: 15, maxLength: 42 } },
    }),
  };

  const Badge = {
    type: 'object',
    title: say('Badge', 'Ausweis'),
    required: ['agrees'],
    properties: {
      links: {
        type: 'object',
        title: 'Links',
        additionalProperties: {
          type: 'string',
          format: 'uri',
          description: say('An address, such as https://example.com', 'Eine Adresse wie https://example.com'),
        },
      },
      photo: { type: 'string', format: 'binary', title: say('Photo', 'Foto') },
      agrees: {
        type: 'boolean',
        const: true,
        title: say('I accept the terms', 'Ich akzeptiere die Bedingungen'),
      },
    },
  };

  const ref = (name: string) => ({ $ref: `#/components/schemas/${name}` });
  const Booking = {
    type: 'object',
    required: ['attendee', 'order', 'badge'],
    properties: { attendee: ref('Attendee'), order: ref('Order'), badge: ref('Badge') },
  };
  const parts = { booking: ref('Booking'), photo: { type: 'string', format: 'binary' } };
  const put = {
    parameters: [{ name: 'id', in: 'path', required: true, schema: { type: 'string' } }],
    requestBody: { content: { 'multipart/form-data': { schema: { type: 'object', properties: parts } } } },
    responses: { 200: { description: 'The total that is due.' }, 422: { description: 'The issues.' } },
  };
  return {
    openapi: '3.1.0',
    info: { title: 'Bookings', version: '1' },
    paths: { '/bookings/{id}': { put } },
    components: { schemas: { Attendee, Ticket, Order, Badge, Booking } },
  };
}
