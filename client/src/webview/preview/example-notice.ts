import { button, element } from '../page';

/** Says that the panel shows an example, and leads back to the sample. */
export function exampleNotice(leave: () => void): HTMLElement {
  return element(
    'div',
    { class: 'example-notice', role: 'status', hidden: '' },
    element('p', {}, element('strong', {}, 'This is an example.'), ' Your sample is kept as it was.'),
    button('Back to your sample', leave),
  );
}
