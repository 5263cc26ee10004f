// What packages hold and give no licence file for: its name, its copyright holder, and the SPDX id of its licence.

/** Inside all WebAssembly that Emscripten compiles. @type {[part: string, holder: string, licence: string][]} */
const EMSCRIPTEN = [
  ['The Emscripten runtime', 'Emscripten authors', 'MIT'],
  ['musl', 'Rich Felker and others', 'MIT'],
];

/** @type {Partial<Record<string, [part: string, holder: string, licence: string][]>>} */
export const UNSTATED = {
  'onnxruntime-web': [
    ['ONNX Runtime, the Guidelines Support Library and SafeInt', 'Microsoft Corporation', 'MIT'],
    ['ONNX', 'ONNX Project Contributors', 'Apache-2.0'],
    ['Abseil', 'The Abseil Authors', 'Apache-2.0'],
    ['FlatBuffers', 'Google Inc.', 'Apache-2.0'],
    ['Protocol Buffers', 'Google Inc.', 'BSD-3-Clause'],
    ['RE2', 'The RE2 Authors', 'BSD-3-Clause'],
    ['Eigen, whose source is at https://gitlab.com/libeigen/eigen', 'The Eigen Authors', 'MPL-2.0'],
    ['JSON for Modern C++', 'Niels Lohmann', 'MIT'],
    ['MurmurHash3, which Austin Appleby placed in the public domain, as adapted', 'Microsoft Corporation', 'MIT'],
    ['libc++ and libc++abi', 'The LLVM Project Contributors', 'Apache-2.0'],
    ...EMSCRIPTEN,
  ],
  'pdfjs-dist': [
    ['core-js', 'Denis Pushkarev', 'MIT'],
    ['The Brotli decoder', 'The Brotli Authors and Google Inc.', 'MIT'],
    ['MurmurHash3, which Austin Appleby placed in the public domain, as adapted', 'Opera Software ASA', 'Apache-2.0'],
    ['The Rust standard library and its dlmalloc', 'The Rust Project Developers and Alex Crichton', 'MIT'],
    ...EMSCRIPTEN,
  ],
  lerc: [['Lerc', 'Esri', 'Apache-2.0']],
  boolbase: [['boolbase', 'Felix Boehm', 'ISC']],
  sirv: [['sirv', 'Luke Edwards', 'MIT']],
  '@polka/url': [['Polka', 'Luke Edwards', 'MIT']],
  utif2: [['The JPEG decoder of pdf.js', 'Mozilla Foundation', 'Apache-2.0']],
  geotiff: [['The JPEG decoder of jpgjs', 'notmasteryet', 'Apache-2.0']],
};
