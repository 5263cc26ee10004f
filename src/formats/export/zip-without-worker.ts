// The build puts this in the place of write-excel-file's own step of compression: see vite.config.ts.
import { zipSync } from 'fflate';

export default (files: Record<string, Uint8Array>): Promise<ArrayBuffer> => Promise.resolve(zipSync(files).buffer);
