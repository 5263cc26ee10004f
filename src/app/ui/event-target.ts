export const matches = (target: EventTarget | null, selector: string) =>
  target instanceof Element && target.matches(selector);

export const isTyping = (target: EventTarget | null) => matches(target, 'textarea, select, input[type=text]');
