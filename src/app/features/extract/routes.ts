/** Where a found series came from. */
export const ROUTES = { vector: 'Read from the file’s own paths', image: 'Traced from the image’s pixels' };
