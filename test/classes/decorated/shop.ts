import { field, schemaOf } from 'callbyname/classes';
import { z } from 'zod';

export class Entity {
  @field(z.int().optional()) id = 0;
  @field(z.string().optional()) note?: string;
}

export class Line extends Entity {
  @field(z.string().min(1).meta({ label: 'Item' })) sku!: string;
  @field(z.int().min(1).optional()) accessor quantity = 1;
  @field(z.string().max(3)) override note = '';
  #price = 0;

  @field(z.number())
  get price(): number {
    return this.#price;
  }

  set price(value: number) {
    if (value < 0) throw new RangeError('A price is not negative.');
    this.#price = value;
  }

  @field(z.number())
  get total(): number {
    return this.#price * this.quantity;
  }
}

/** It declares nothing of its own. */
export class FreeLine extends Line {}

export class Team {
  @field(z.string()) name = '';
  @field(() => z.array(schemaOf(Person)).optional()) people: Person[] = [];
}

export class Person {
  @field(z.string()) name = '';
  @field(() => schemaOf(Person).optional()) mentor?: Person;
  @field(schemaOf(Team).optional()) leads?: Team;
}
