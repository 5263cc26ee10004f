import { expect } from '@playwright/test';
import { test } from './app.ts';

test.use({ recognises: false });

test('keys act on what has the focus, and lead from step to step', async ({ app, page }) => {
  const { keyboard } = page;
  await app.startWith([5, 20], [10, 40]);
  const before = await app.rows.allTextContents();

  await app.unfold('Export');
  await page.getByLabel('Long').focus();
  for (const key of ['ArrowDown', 'Backspace', 'Delete']) await keyboard.press(key);
  await app.rows.last().getByRole('gridcell').last().click();
  await keyboard.press('Backspace');
  await keyboard.type('41\n');
  await expect(app.rows.last()).toHaveText(/41$/);
  await keyboard.press('Delete');
  await expect(app.rows).toHaveText(before);
  await keyboard.press('Delete');
  await expect(app.rows).toHaveCount(1);

  await keyboard.press('n');
  await expect(app.field('Series name').last()).toBeFocused();
  await keyboard.type('next\n');
  await expect(app.canvas).toBeFocused();
  await page.getByRole('heading', { name: 'Snap X' }).click();
  await keyboard.type('x5');
  await expect(app.field('Snap X values')).toHaveValue('5');
  await keyboard.press('Control+e');
  await expect(app.button('Export CSV')).toBeFocused();
  await keyboard.press('x');
  await keyboard.press('Escape');
  await expect(app.canvas).toBeFocused();
  await expect(app.button('Add points')).toHaveAttribute('aria-pressed', 'true');
});
