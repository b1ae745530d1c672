// MUI for <Fields>. It knows nothing of bookings.
import {
  Alert,
  Box,
  Button,
  Checkbox,
  FormControlLabel,
  FormHelperText,
  Stack,
  TextField,
} from '@mui/material';
import type { FieldComponents, FieldProps, GroupProps, ListProps } from 'callbyname/react';
import { type ReactNode, useId, useRef } from 'react';
import { ignoreSecondClick } from '../react/double-click.js';

/** Text, a number, a date, a file or a select. The blank keeps a line for the issue, so that nothing jumps. */
export function Input({ node, field, messages }: FieldProps) {
  const { ref, onInput, multiple, 'aria-invalid': isInvalid, ...props } = field.props;
  const isSelect = node.control === 'select';
  const isNeverEmpty = /^(file|date|time)/.test(node.control ?? '');
  return (
    <TextField
      {...props}
      inputRef={ref}
      label={node.label}
      required={node.required}
      error={isInvalid}
      helperText={messages[0] ?? node.description ?? ' '}
      select={isSelect}
      multiline={node.control === 'textarea'}
      disabled={node.readOnly && (isSelect || node.control === 'file')}
      fullWidth
      slotProps={{
        select: { native: true, multiple },
        htmlInput: { onInput, multiple, readOnly: node.readOnly },
        inputLabel: isNeverEmpty || multiple ? { shrink: true } : {},
        formHelperText: { 'aria-live': 'polite' },
      }}
    >
      {isSelect &&
        [...(multiple ? [] : [{ value: '', label: '' }]), ...node.options!].map(({ value, label }) => (
          <option key={String(value)} value={String(value)}>
            {label}
          </option>
        ))}
    </TextField>
  );
}

function Check({ node, field, messages }: FieldProps) {
  const { checked, onChange, ...props } = field.props;
  const id = useId();
  const input = { ...props, 'aria-describedby': id };
  const box = <Checkbox checked={checked} onChange={onChange} slotProps={{ input }} />;
  return (
    <div>
      <FormControlLabel control={box} label={node.label} required={node.required} disabled={node.readOnly} />
      <FormHelperText id={id} error={messages.length > 0} aria-live="polite">
        {messages[0] ?? node.description ?? ' '}
      </FormHelperText>
    </div>
  );
}

export function Group({ node, messages, children }: GroupProps) {
  return (
    <Box component="fieldset" sx={{ border: 0, m: 0, p: 0, minWidth: 0 }}>
      <Box component="legend" sx={{ typography: 'subtitle1', fontWeight: 500, p: 0, mb: 2 }}>
        {node.label}
      </Box>
      <Stack spacing={2}>
        {messages.length > 0 && <Alert severity="error">{messages.join(' ')}</Alert>}
        {children}
      </Stack>
    </Box>
  );
}

interface RowsProps extends GroupProps {
  rows: ListProps['rows'];
  add: () => void;
  remove: (row: ListProps['rows'][number]) => void;
  draw?: (row: ListProps['rows'][number]) => ReactNode;
}

/** The rows of a list or a record, with their buttons. */
export function Rows({ rows, add, remove, draw = (row) => row.content, ...group }: RowsProps) {
  const { node, words } = group;
  const adder = useRef<HTMLButtonElement>(null);
  const mayAdd = !(rows.length >= Number(node.max));
  const onRemove = (row: (typeof rows)[number]) => {
    ignoreSecondClick();
    remove(row);
    adder.current?.focus();
  };
  return (
    <Group {...group}>
      {group.children}
      {rows.map((row) => (
        <Box key={row.key} sx={{ border: 1, borderColor: 'divider', borderRadius: 1, p: 2, pb: 1 }}>
          {draw(row)}
          {!node.readOnly && (
            <Button aria-label={`${words.remove}: ${row.label}`} onClick={() => onRemove(row)}>
              {words.remove}
            </Button>
          )}
        </Box>
      ))}
      {!node.readOnly && (
        <Box sx={{ pb: 3 }}>
          <Button
            ref={adder}
            variant="outlined"
            aria-label={`${words.add}: ${node.label}`}
            aria-disabled={!mayAdd}
            sx={{ opacity: mayAdd ? 1 : 0.5 }}
            onClick={() => mayAdd && add()}
          >
            {words.add}
          </Button>
        </Box>
      )}
    </Group>
  );
}

function List({ list, ...props }: ListProps) {
  return (
    <Rows
      {...props}
      add={() => list.insert(props.node.children.length)}
      remove={({ index }) => list.remove(index)}
    />
  );
}

const INPUTS = 'text textarea email url password number date time datetime-local file select'.split(' ');

/** What is not here, such as radios, is drawn as plain HTML. */
export const mui: FieldComponents = {
  ...Object.fromEntries(INPUTS.map((name) => [name, Input])),
  checkbox: Check,
  group: Group,
  list: List,
};
