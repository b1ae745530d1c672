// A record in MUI: each entry has a name that can be edited.
import { TextField } from '@mui/material';
import type { RecordProps } from 'callbyname/react';
import { useState } from 'react';
import { LANGUAGES, languageOf } from './languages.js';
import { Rows } from './mui.js';

export function Entries({ list, ...props }: RecordProps) {
  const add = () => {
    let number = list.names.length + 1;
    while (list.names.includes(`#${number}`)) number++;
    list.insert(`#${number}`);
  };
  return (
    <Rows
      {...props}
      add={add}
      remove={({ label }) => list.remove(label)}
      draw={({ label, content }) => (
        <>
          <Name label={props.words.newKey} name={label} rename={(to) => list.rename(label, to)} />
          {content}
        </>
      )}
    />
  );
}

/** The entry is renamed when its name is left, or on Enter. A name that is refused gives way to the old one. */
function Name({ label, name, rename }: { label: string; name: string; rename: (to: string) => void }) {
  const [typed, setTyped] = useState<string>();
  const [isRefused, setRefused] = useState(false);
  const finish = () => {
    try {
      if (typed?.trim()) rename(typed.trim());
    } catch {
      setRefused(true);
    }
    setTyped(undefined);
  };
  return (
    <TextField
      label={label}
      value={typed ?? name}
      helperText={isRefused ? LANGUAGES[languageOf(document.documentElement.lang)].nameTaken : ' '}
      onChange={({ target }) => {
        setTyped(target.value);
        setRefused(false);
      }}
      onBlur={finish}
      onKeyDown={(event) => {
        if (event.key !== 'Enter' || event.nativeEvent.isComposing) return;
        event.preventDefault();
        finish();
      }}
      slotProps={{ formHelperText: { 'aria-live': 'polite' } }}
      sx={{ mb: 1 }}
      fullWidth
    />
  );
}
