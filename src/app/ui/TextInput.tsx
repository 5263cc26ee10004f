import type { ComponentProps } from 'react';

interface Props extends ComponentProps<'input'> {
  readonly onText: (text: string) => void;
}

export function TextInput({ onText, ...rest }: Props) {
  return (
    <input
      type="text"
      autoComplete="off"
      spellCheck={false}
      onChange={({ target }) => onText(target.value)}
      {...rest}
    />
  );
}
