import {
  type ClassData,
  type ClassSchema,
  type ClassShape,
  declaredFields,
  type FieldDecorator,
  field,
  schemaOf,
} from 'callbyname/classes';
import { bind, type Field } from 'callbyname/schema';
import { z } from 'zod';
import { is, some } from '../shared.js';

const name = field(z.string());
is<FieldDecorator<string>>()(name);

class Person {
  @name name = '';
  @field(() => z.int()) accessor age = 0;
  // @ts-expect-error a schema of another type
  @field(z.string()) paid = false;

  greet(): string {
    return this.name;
  }
}

const shape: ClassShape<Person> = { name: z.string(), age: () => z.int() };
is<ClassSchema<Person>>()(schemaOf(Person, shape));
is<Person | undefined>()(bind(schemaOf(Person), {}).data);
is<{ name: string; age: number; paid: boolean }>()(some<ClassData<Person>>());
is<Field[]>()(declaredFields(Person, { maxDepth: 2 }));
is<Promise<Field[]>>()(Promise.resolve(Person).then(declaredFields));
export const listOf = <T extends object>(type: new () => T) => z.array(schemaOf(type));
