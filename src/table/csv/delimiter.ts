export function checkedDelimiter(delimiter: string): string {
  if (typeof delimiter !== 'string' || !/^[^"\r\n\ufeff]$/.test(delimiter))
    throw new RangeError('A delimiter is one character, other than a quote or a line end.');
  return delimiter;
}
