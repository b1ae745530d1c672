// What this API's own `x-` keywords mean on the page.
import { Typography } from '@mui/material';
import { type FieldComponents, type FieldProps, useField } from 'callbyname/react';
import { useEffect } from 'react';
import { Entries } from './entries.js';
import { Input, mui } from './mui.js';

interface Dependence {
  path: string;
  options: Record<string, unknown[]>;
}

function Select(props: FieldProps) {
  const dependence = props.node.meta['x-depends-on'] as Dependence | undefined;
  return dependence ? <DependentSelect {...props} {...dependence} /> : <Input {...props} />;
}

/** It offers what suits the field at `path`, and starts anew when a person changes that. */
function DependentSelect({ path, options, ...props }: FieldProps & Dependence) {
  const { form, node } = props;
  const offered = options[useField(form, path).text] ?? [];
  useEffect(() => form.onEdit(path, () => form.set(node.path, undefined)), [form, path, node.path]);
  return (
    <Input
      {...props}
      node={{ ...node, options: node.options!.filter(({ value }) => offered.includes(value)) }}
    />
  );
}

/** A sum of money that cannot be edited is shown as text. */
function Text(props: FieldProps) {
  const { node, field } = props;
  const currency = node.meta['x-currency'] as string | undefined;
  if (!currency || !node.readOnly) return <Input {...props} />;
  return (
    <Typography component="p" variant="h6" role="status" sx={{ pb: 3 }}>
      {node.label}: {money(Number(field.value ?? 0), currency)}
    </Typography>
  );
}

export function money(amount: number, currency: string): string {
  return amount.toLocaleString(document.documentElement.lang, { style: 'currency', currency });
}

export const components: FieldComponents = { ...mui, text: Text, select: Select, record: Entries };
