import { Collection, EntitySchema, MikroORM } from '@mikro-orm/postgresql';
import { Model } from 'objection';

// Rows of two more ORMs. They are only built: nothing connects.

export class Member {}
export class Shelf {
  books = new Collection(this);
}
export class Book {}

const id = { type: 'number', primary: true };
const text = { type: 'string' };

export const orm = MikroORM.initSync({
  connect: false,
  dbName: 'shop',
  password: 'made-up-password',
  entities: [
    new EntitySchema({
      class: Member,
      properties: { id, name: text, hash: { ...text, hidden: true }, settings: { type: 'json' } },
    }),
    new EntitySchema({
      class: Shelf,
      properties: { id, name: text, books: { kind: '1:m', entity: () => Book, mappedBy: 'shelf' } },
    }),
    new EntitySchema({
      class: Book,
      properties: { id, title: text, shelf: { kind: 'm:1', entity: () => Shelf } },
    }),
  ],
});

/** As a query gives it, managed by a unit of work of its own. */
export const loadedEntity = (Class, row) => orm.em.fork().map(Class, row);

export function loadedShelf(titles) {
  const em = orm.em.fork();
  const shelf = em.map(Shelf, { id: 1, name: 'top' });
  shelf.books.hydrate(titles.map((title, at) => em.map(Book, { id: at + 1, title, shelf_id: 1 })));
  return shelf;
}

export class Login extends Model {
  static tableName = 'logins';
  get firstKey() {
    return this.keys[0].name;
  }
  $formatJson(json) {
    const { hash: _, ...shown } = super.$formatJson(json);
    return shown;
  }
}
